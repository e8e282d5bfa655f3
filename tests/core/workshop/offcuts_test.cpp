#include <algorithm>

#include "core/formats/exports/layout_csv.hpp"
#include "core/formats/lists/read_list.hpp"
#include "core/formats/lists/stock_list.hpp"
#include "core/model/objective.hpp"
#include "core/model/unplaced.hpp"
#include "core/workshop/bill.hpp"
#include "core/workshop/offcuts.hpp"
#include "tests/support/solving.hpp"

namespace lowline {

TEST_CASE("offcuts that save no sheet are used only if they are to go first") {
  JobSpec spec = sheet_job(
      {{900, 900, 1}, {300, 200, 3}},
      {{units(1220), units(2440)}, {units(320), units(220), 2, "", 0, true}, {units(50), units(50), 1, "", 0, true}});
  spec.guillotine = GENERATE(true, false);
  const Layout without = solve(Job(spec), 5);
  CHECK(bill_of(Job(spec), without).offcuts_used.empty());

  spec.offcuts_first = true;
  const Job job(spec);
  const Layout layout = solve(job, 5);
  CHECK(fault_in(job, layout).empty());
  CHECK(placed_pieces(layout) == 4);
  const Bill bill = bill_of(job, layout);
  REQUIRE((bill.to_buy.size() == 1 && bill.offcuts_used.size() == 1));
  CHECK(bill.to_buy[0].count == 1);
  CHECK(bill.offcuts_used[0].count == 2);
  CHECK(is_better(rate(job, layout), rate(job, without)));
}

TEST_CASE("the stock after a job has lost what was cut and gained the offcuts, and reads back the same") {
  JobSpec spec = sheet_job({{1000, 1500, 1}, {590, 390, 1}},
                           {{units(1000), units(2000), 3, "=Oak, 18", units(42.125)},
                            {units(600), units(400), 1, "Ash", 0, true},
                            {units(2070), units(2800), Stock::unlimited, "MDF", 0, false, SheetGrain::none}});
  spec.unit = Unit::mm;
  spec.kerf = units(4);
  spec.parts[0].material = "=Oak, 18";
  spec.parts[1].material = "Ash";
  const Job job(spec);
  const Layout layout = solve(job, 2);
  const std::vector<Stock> after{{units(1000), units(2000), 2, "=Oak, 18", units(42.125)},
                                 spec.stock[2],
                                 {units(1000), units(496), 1, "=Oak, 18", 0, true, SheetGrain::height}};
  CHECK(stock_after(job, layout) == after);

  const ListReading reading = read_list(stock_csv(job, layout), {.stock = true});
  CHECK(reading.doubts.empty());
  take_stock(spec, reading.job);
  CHECK(spec.stock == after);
}

TEST_CASE("the last counted sheet leaves a row of 0, which is then the reason for what is unplaced") {
  JobSpec spec = sheet_job({{100, 60, 1}}, {{units(100), units(100), 1}});
  const Job job(spec);
  spec.stock = stock_after(job, solve(job, 2));
  REQUIRE(spec.stock.size() == 2);
  CHECK(spec.stock[0] == Stock{units(100), units(100), 0});
  CHECK(unplaced_parts(Job(spec), {}).at(0).reason == "the sheets that it fits have a count of 0");
}

TEST_CASE("scraps are no offcuts, however small the board that they are left of") {
  JobSpec spec = sheet_job({{200, 300, 1}}, {{units(1220), units(2440)},
                                             {units(300), units(300), 1, "", 0, true},
                                             {units(400), units(300), 1, "", 0, true},
                                             {units(600), units(300), 1, "", 0, true}});
  spec.unit = Unit::mm;
  const auto offcuts_on = [&](int row) {
    return offcuts_of(Job(spec), {row, spec.stock[row].width, spec.stock[row].height, {{0}}}).size();
  };
  CHECK((offcuts_on(1) == 0 && offcuts_on(2) == 0 && offcuts_on(3) == 1));
  spec.min_offcut = units(100);
  CHECK(offcuts_on(1) == 1);
}

}  // namespace lowline
