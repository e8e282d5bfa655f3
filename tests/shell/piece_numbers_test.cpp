#include "shell/state/piece_numbers.hpp"

#include "core/genetic/instance.hpp"
#include "tests/support/checks.hpp"

namespace lowline {

TEST_CASE("the table numbers a row's pieces as the genes do, also after rows that are left out") {
  const Job job({.parts = {{units(3), units(4), 2}, {units(3), 0}, {units(50), units(50)}, {units(5), units(5), 3}},
                 .strip_width = units(10)});
  CHECK(first_piece_numbers(job) == std::vector{0, -1, -1, 2});
  const Instance instance(job, 0);
  CHECK(instance.shape(2).part == 0);
  CHECK(instance.shape(3).part == 3);

  const Layout layout{{{.placements = {{3}, {0}, {3}, {0}}}}};
  CHECK(piece_numbers(job, layout) == std::vector<std::vector<int>>{{2, 0, 3, 1}});
}

}  // namespace lowline
