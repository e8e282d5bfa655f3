#include "core/workshop/bill.hpp"

#include "core/formats/bill_words.hpp"
#include "core/formats/summary.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/jobs.hpp"

namespace lowline {

TEST_CASE("a band without a name is ordered for each material, and a named one once") {
  JobSpec spec = sheet_job({{60, 70, 1}, {50, 40, 1}}, {{units(100), units(100)}});
  spec.parts[0].material = "Oak";
  spec.parts[1].material = "White";
  for (Part& part : spec.parts) part.edges = {.left = "band", .top = "ABS"};
  const Job job(spec);
  const Layout layout{{{0, units(100), units(100), {{0}}}, {0, units(100), units(100), {{1}}}}};
  std::vector<std::string> lines;
  for (const BandLength& band : bill_of(job, layout).banding) lines.push_back(band_words(job, band));
  CHECK(lines == std::vector<std::string>{"110.00 of ABS", "70.00 of band for Oak", "40.00 of band for White"});
}

TEST_CASE("a metric sheet in a job of inches is ordered to the hundredth") {
  JobSpec spec = sheet_job({{600, 700, 1}}, {{units(2440), units(1220)}});
  spec.unit = Unit::mm;
  convert_job(spec, Unit::inch);
  CHECK(line_words(Job(spec), {}) == "96.06 × 48.03 in");
  spec.stock[0].width = 96'062'500;
  CHECK(line_words(Job(spec), {}) == "96.0625 × 48.03 in");
}

TEST_CASE("a size without a price leaves the cost of the others in view") {
  const Job job(sheet_job({{60, 70, 2}}, {{units(100), units(100), 1, "", units(30)}, {units(90), units(90)}}));
  const Layout layout{{{0, units(100), units(100), {{0}}}, {1, units(90), units(90), {{0}}}}};
  const auto facts = bill_facts(job, layout, bill_of(job, layout));
  CHECK(facts.at(0).first + ": " + facts.at(0).second == "Cost: at least 30.00");
  CHECK(facts.at(1).first + ": " + facts.at(1).second == "Sheets without a price: 1");
}

TEST_CASE("a roll has a length, and costs its price for each metre in whichever unit") {
  JobSpec spec = strip_job(1000, {{600, 2500, 1}});
  spec.unit = Unit::mm;
  spec.strip_price = units(12);
  const Layout layout{{{Sheet::strip, units(1000), units(2500), {{0}}}}};
  CHECK(bill_facts(Job(spec), layout, bill_of(Job(spec), layout)).at(0).second == "30.00");
  CHECK_THAT(workshop_summary(Job(spec), layout), has("1 piece · length 2500 mm · "));
  convert_job(spec, Unit::inch);
  CHECK(spec.strip_price == 3'657'600);
}

}  // namespace lowline
