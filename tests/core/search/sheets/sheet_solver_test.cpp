#include <algorithm>
#include <array>
#include <vector>

#include "core/formats/bill_words.hpp"
#include "core/formats/link.hpp"
#include "core/formats/lists/read_list.hpp"
#include "core/formats/lists/stock_list.hpp"
#include "core/model/spare_ends.hpp"
#include "core/model/unplaced.hpp"
#include "core/workshop/bill.hpp"
#include "core/workshop/cut_plan.hpp"
#include "core/workshop/offcuts.hpp"
#include "core/workshop/sheet_groups.hpp"
#include "tests/support/solving.hpp"

namespace lowline {

namespace {

JobSpec odd_sheet_job(Random& random) {
  JobSpec job = odd_job(random);
  job.on_sheets = true;
  for (int row = random.between(1, 3); row > 0; --row) {
    job.stock.push_back({random.between(20, 70) * one_unit, random.between(20, 70) * one_unit,
                         random.chance(0.5) ? Stock::unlimited : random.below(4), random.chance(0.2) ? "oak" : "",
                         random.below(3) * one_unit, random.chance(0.2)});
  }
  return job;
}

// Saws a model of the sheet, and returns the boards that are left.
std::vector<Box> saw(const Job& job, const Sheet& sheet) {
  std::vector<Box> boards{trimmed_box(job, sheet)};
  for (const Cut& cut : cuts_of(job, sheet)) {
    const auto board = std::find(boards.begin(), boards.end(), cut.board);
    REQUIRE(board != boards.end());
    REQUIRE(cut.measure < (cut.across ? board->height : board->width));
    Box rest = *board;
    (cut.across ? board->height : board->width) = cut.measure;
    (cut.across ? rest.y : rest.x) += cut.measure + job->kerf;
    (cut.across ? rest.height : rest.width) -= cut.measure + job->kerf;
    boards.push_back(rest);
  }
  return boards;
}

}  // namespace

TEST_CASE("every sheet layout is valid, survives a link, and is what its cuts give", "[slow]") {
  Random random(13);
  for (int round = 0; round < 120; ++round) {
    CAPTURE(round);
    JobSpec spec = odd_sheet_job(random);
    spec.on_sheets = round % 5 != 0;
    spec.guillotine = round % 3 != 0;
    spec.max_stages = round % 4 == 0 ? random.between(2, 4) : 0;
    if (round % 8 < 3) spec.first_cut = random.chance(0.5) ? FirstCut::across : FirstCut::along;
    const Job job(spec);
    const Document document{job, solve(job, 1 + round % 3, round)};
    REQUIRE(fault_in(job, *document.layout).empty());
    REQUIRE(open_link(link_fragment(document)) == document);
    for (const Sheet& sheet : document.layout->sheets) {
      if (!spec.guillotine) break;
      const std::vector<Box> boards = saw(job, sheet);
      for (const Placement& placement : sheet.placements)
        REQUIRE(std::count(boards.begin(), boards.end(), box_of(job, placement)) == 1);
      for (const Box& offcut : offcuts_of(job, sheet)) REQUIRE(std::count(boards.begin(), boards.end(), offcut) == 1);
    }
  }
}

TEST_CASE("on tiny jobs the bound on sheets never exceeds the optimum", "[slow]") {
  Random random(14);
  for (int round = 0; round < 80; ++round) {
    const int width = random.between(4, 6);
    const int height = random.between(4, 6);
    JobSpec spec = sheet_job({}, {{width * one_unit, height * one_unit}});
    spec.guillotine = false;
    spec.parts = tiny_pieces(random, 5, 4);
    // By set of pieces.
    std::array<int, 32> fewest{};
    for (unsigned set = 1; set < 32; ++set) {
      std::vector<Part> pieces;
      for (unsigned piece = 0; piece < 5; ++piece) {
        if ((set >> piece & 1U) != 0) pieces.push_back(spec.parts[piece]);
      }
      fewest[set] = fits_by_brute_force(pieces, width, height) ? 1 : 5;
      for (unsigned some = (set - 1) & set; some > 0; some = (some - 1) & set)
        fewest[set] = std::min(fewest[set], fewest[some] + fewest[set ^ some]);
    }
    const Layout layout = solve(Job(spec), 1);
    REQUIRE(layout.bound <= fewest[31]);
    REQUIRE(layout.sheets.size() == fewest[31]);
  }
}

TEST_CASE("the checker knows what a saw can cut, and in how many stages") {
  JobSpec spec = sheet_job({{2, 1, 4}, {1, 1, 1}}, {{units(3), units(3)}});
  const auto at = [](int part, bool rotated, double x, double y) {
    return Placement{part, rotated, units(x), units(y)};
  };
  const Layout pinwheel{
      {{0,
        units(3),
        units(3),
        {at(0, false, 0, 0), at(0, true, 2, 0), at(0, false, 1, 2), at(0, true, 0, 1), at(1, false, 1, 1)}}}};
  CHECK_THAT(fault_in(Job(spec), pinwheel), has("edge-to-edge"));
  const Layout nested{
      {{0,
        units(3),
        units(3),
        {at(0, false, 0, 0), at(0, false, 0, 1), at(0, true, 2, 0), at(0, false, 1, 2), at(1, false, 0, 2)}}}};
  spec.max_stages = 3;
  CHECK(fault_in(Job(spec), nested).empty());
  spec.max_stages = 2;
  CHECK_THAT(fault_in(Job(spec), nested), has("2 stages"));

  const Layout shelves{{{0, units(3), units(3), {at(0, false, 0, 0), at(1, false, 2, 0), at(0, false, 1, 1)}}}};
  spec.first_cut = FirstCut::across;
  CHECK(fault_in(Job(spec), shelves).empty());
  spec.first_cut = FirstCut::along;
  CHECK_THAT(fault_in(Job(spec), shelves), has("first cut"));
  spec.max_stages = 3;
  CHECK(fault_in(Job(spec), shelves).empty());
}

TEST_CASE("price decides, offcuts go first, and the last sheet keeps the largest offcut", "[slow]") {
  JobSpec spec = sheet_job({{5, 5, 4}}, {{units(10), units(10), Stock::unlimited, "", units(9)},
                                         {units(5), units(5), Stock::unlimited, "", units(2)}});
  Layout layout = solve(Job(spec), 10);
  CHECK(bill_facts(Job(spec), layout, bill_of(Job(spec), layout))[0].second == "8.00");
  CHECK(group_sheets(layout).size() == 1);
  spec.stock.push_back({units(11), units(6), 1, "", 0, true});
  layout = solve(Job(spec), 10);
  CHECK(bill_facts(Job(spec), layout, bill_of(Job(spec), layout))[0].second == "4.00");
  const Bill bill = bill_of(Job(spec), layout);
  REQUIRE((bill.to_buy.size() == 1 && bill.offcuts_used.size() == 1));
  CHECK(bill.to_buy[0].count == 2);
  CHECK(line_words(Job(spec), bill.offcuts_used[0]) == "11 × 6");

  spec = sheet_job({{7, 6, 1}, {3, 6, 1}, {10, 4, 1}, {4, 2, 1}, {6, 2, 1}}, {{units(10), units(10)}});
  spec.prefer = Preference::offcut;
  const Job job(spec);
  CHECK(static_cast<double>(spare_ends(job, solve(job, 40).sheets.back())[0].area()) == 80e12);
}

TEST_CASE("materials share limited stock, and each has its true reason") {
  JobSpec spec = sheet_job({{4, 4, 1}, {9, 9, 1}}, {{units(10), units(10), 1}, {units(5), units(5), 1}});
  spec.parts[0].material = "oak";
  CHECK(placed_pieces(solve(Job(spec), 5)) == 2);
  spec.stock = {{units(10), units(10), 1, "ash"}};
  CHECK_THAT(unplaced_parts(Job(spec), solve(Job(spec), 1))[0].reason, has("no stock of its material"));
}

TEST_CASE("a stock list is read as leniently as parts, and meets their materials") {
  JobSpec job = read_list("Breite (mm);Länge (mm);Material;Stärke\n600;400;Oak;18\n").job;
  take_stock(
      job,
      read_list("Material,Width (cm),Length (cm),Qty,Price,Offcut\nOAK,122,244,,\"€ 1,250.50\",\nash,50,60,,,yes\n",
                {.stock = true})
          .job);
  CHECK(job.stock == std::vector<Stock>{{units(1220), units(2440), Stock::unlimited, "Oak · 18 mm", units(1250.5)},
                                        {units(500), units(600), 1, "ash", 0, true}});
}

}  // namespace lowline
