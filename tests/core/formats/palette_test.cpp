#include "core/formats/exports/palette.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/jobs.hpp"

namespace lowline {

TEST_CASE("rows that touch never share a colour, and the others keep their usual one") {
  JobSpec spec = strip_job(100, {});
  spec.kerf = units(3);
  spec.parts.assign(50, {units(10), units(10)});
  const Layout layout{{{Sheet::strip,
                        units(100),
                        units(23),
                        {{0}, {24, false, units(13)}, {48, false, units(13), units(13)}, {1, false, units(26)}}}}};
  const std::vector<std::uint32_t> colours = part_colours(Job(spec), layout);
  REQUIRE(part_colour(24) == part_colour(0));
  CHECK((colours[24] != colours[0] && colours[24] != colours[1] && colours[24] != colours[48]));
  CHECK((colours[0] == part_colour(0) && colours[48] == part_colour(48)));
}

}  // namespace lowline
