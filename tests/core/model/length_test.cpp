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

TEST_CASE("a job that breaks a rule names it") {
  CHECK_THAT(refusal([] { (void)Job(strip_job(0, {{1, 1, 1}})); }), has("strip width: must be more than 0"));
  CHECK_THAT(refusal([] { (void)Job(strip_job(9, {{1, 1, 1}, {-2, 1, 1}})); }), has("row 2, width"));
  CHECK_THAT(refusal([] { (void)Job(strip_job(9, {{1, 1, max_pieces + 1}})); }), has("the limit is 200000"));
}

}  // namespace lowline
