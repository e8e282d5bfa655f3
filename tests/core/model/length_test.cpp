#include "tests/support/checks.hpp"

namespace lowline {

TEST_CASE("lengths are shown the way the user writes them") {
  CHECK(length_text(units(23.25), Notation::decimal_point) == "23.25");
  CHECK(length_text(units(23.25), Notation::decimal_comma) == "23,25");
  CHECK(length_text(units(23.25), Notation::fraction) == "23 1/4\"");
  CHECK(length_text(one_unit / 64, Notation::fraction) == "1/64\"");
  CHECK(length_text(units(1.3), Notation::fraction) == "1.3\"");
  CHECK(decimal_text(1) == "0.000001");
}

TEST_CASE("a 64th of an inch is exact in millimetres, and comes back") {
  const Length in_mm = convert(one_unit / 64, Unit::inch, Unit::mm);
  CHECK(in_mm == 396'875);
  CHECK(convert(in_mm, Unit::mm, Unit::inch) == one_unit / 64);
}

TEST_CASE("a metric length comes back from inches as it was, and a 64th stays exact") {
  const Unit unit = GENERATE(Unit::mm, Unit::cm, Unit::m);
  for (Length length = 0; length < units(3000); length += units(7.3)) {
    const Length metric = convert(length, Unit::mm, unit);
    REQUIRE(convert(convert(metric, unit, Unit::inch), Unit::inch, unit) == metric);
  }
  for (Length count = 1; count < 7000; ++count)
    REQUIRE(convert(count * (one_unit / 64), Unit::inch, Unit::mm) == count * 396'875);
}

TEST_CASE("a job in inches shows a metric sheet with three decimals, and its own lengths whole") {
  const Job job(JobSpec{.on_sheets = true, .unit = Unit::inch});
  CHECK(job.text(convert(units(2800), Unit::mm, Unit::inch)) == "110.236");
  CHECK(job.text(convert(units(2037), Unit::mm, Unit::inch) + 1) == "80.197");
  CHECK(job.size_text(units(0.015625), units(3.1416)) == "0.015625 × 3.1416");
}

TEST_CASE("a job that breaks a rule names it") {
  CHECK_THAT(refusal([] { (void)Job(strip_job(0, {{1, 1, 1}})); }), has("strip width: must be more than 0"));
  CHECK_THAT(refusal([] { (void)Job(strip_job(9, {{1, 1, 1}, {-2, 1, 1}})); }), has("row 2, width"));
  CHECK_THAT(refusal([] { (void)Job(strip_job(9, {{1, 1, max_pieces + 1}})); }), has("the limit is 200000"));
}

}  // namespace lowline
