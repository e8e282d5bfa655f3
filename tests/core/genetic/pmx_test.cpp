#include <vector>

#include "core/genetic/origin_story.hpp"
#include "tests/support/checks.hpp"

namespace lowline {

TEST_CASE("PMX gives the paper's children") {
  const Chromosome one{7, 4, 5, 6, 1, 2, 8, 3};
  const Chromosome other{3, 6, 2, 7, 8, 5, 4, 1};
  Chromosome child;
  Pmx().cross(one, other, {2, 5}, child);
  CHECK(child == Chromosome{6, 4, 2, 7, 8, 5, 1, 3});
  Pmx().cross(other, one, {2, 5}, child);
  CHECK(child == Chromosome{3, 7, 5, 6, 1, 2, 4, 8});

  const std::vector<OriginStep> steps = origin_steps({Source::crossover, 0, 1, {2, 5}}, {{one}, {other}});
  REQUIRE(steps.size() == 3);
  CHECK(steps[1].child == Chromosome{7, 4, 2, 7, 8, 2, 8, 3});
  CHECK_THAT(steps[2].sentence, has("7 → 6, 2 → 5, 8 → 1"));
}

TEST_CASE("a gene between the cuts brings its sign, and every other has that of the child's own parent") {
  Chromosome child;
  Pmx().cross({1, -2, 3}, {2, -1, -3}, {1, 2}, child);
  CHECK(child == Chromosome{-2, -1, 3});
}

}  // namespace lowline
