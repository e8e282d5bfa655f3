#include <algorithm>
#include <vector>

#include "core/model/slicing.hpp"
#include "tests/support/solving.hpp"

namespace lowline {

namespace {

int most_stages(const Job& job, const Layout& layout) {
  int stages = 0;
  for (const Sheet& sheet : layout.sheets) stages = std::max(stages, slicing_of(job, sheet).stages);
  return stages;
}

}  // namespace

TEST_CASE("at equal cost a layout comes down to two stages, on sheets and on a strip") {
  // Two columns fill it. Laid in rows, they need a third stage.
  JobSpec spec = sheet_job({{4, 6, 1}, {6, 3, 2}, {4, 4, 1}, {6, 2, 2}}, {{units(10), units(10)}});
  spec.may_rotate = false;
  spec.on_sheets = GENERATE(true, false);
  spec.strip_width = units(10);
  const Job job(spec);
  const auto at = [](int part, double x, double y) { return Placement{part, false, units(x), units(y)}; };
  const Layout start{{{spec.on_sheets ? 0 : Sheet::strip,
                       units(10),
                       units(10),
                       {at(0, 0, 0), at(1, 4, 0), at(1, 4, 3), at(3, 0, 6), at(3, 0, 8), at(2, 6, 6)}}}};
  REQUIRE(most_stages(job, start) == 3);
  const auto solver = make_solver(job, {}, false, 0);
  search_on_from(*solver, job, start);
  run_solver(*solver, 20, [] { return false; });
  CHECK(total_height(solver->best()) == units(10));
  CHECK(most_stages(job, solver->best()) == 2);
}

TEST_CASE("where two stages cost a sheet more, the layout tells of that choice") {
  // Only a third stage can part the two small pieces.
  JobSpec spec = sheet_job({{10, 3, 1}, {6, 7, 1}, {4, 3, 1}, {4, 4, 1}}, {{units(12), units(12)}});
  spec.may_rotate = false;
  spec.trim = units(1);
  const Job job(spec);
  const Layout layout = solve(job, 20);
  CHECK(layout.sheets.size() == 1);
  CHECK(most_stages(job, layout) == 3);
  REQUIRE(layout.stage_choices.size() == 1);
  CHECK(layout.stage_choices[0].stages == 2);
  CHECK(layout.stage_choices[0].sheets == 2);
  CHECK(layout.stage_choices[0].cuts > 8);
}

TEST_CASE("equal strips lie side by side, so the fence is set once for each size") {
  JobSpec spec = sheet_job({{10, 3, 3}, {10, 2, 4}}, {{units(10), units(20)}});
  spec.may_rotate = false;
  const Job job(spec);
  Sheet shuffled{0, units(10), units(20)};
  for (const auto& [part, y] : {std::pair(1, 0), {0, 2}, {1, 5}, {0, 7}, {1, 10}, {0, 12}, {1, 15}})
    shuffled.placements.push_back({part, false, 0, units(y)});
  CHECK(sawing_of(slicing_of(job, shuffled)).settings == 7);
  const auto solver = make_solver(job, {}, false, 0);
  search_on_from(*solver, job, {{shuffled}});
  run_solver(*solver, 0, [] { return false; });
  const Sawing sawing = sawing_of(slicing_of(job, solver->best().sheets[0]));
  CHECK(sawing.cuts == 7);
  CHECK(sawing.settings == 2);
}

TEST_CASE("two equal pieces share one rip, though a rip for each would be a single stage") {
  JobSpec spec = sheet_job({{500, 564, 2}}, {{units(2440), units(1220)}});
  spec.kerf = units(3);
  const Job job(spec);
  CHECK(sawing_of(slicing_of(job, solve(job, 10).sheets[0])).cuts == 3);
}

}  // namespace lowline
