#include <algorithm>
#include <array>
#include <vector>

#include "core/model/cost.hpp"
#include "core/model/objective.hpp"
#include "core/workshop/sheet_groups.hpp"
#include "tests/support/solving.hpp"

// Jobs whose answer a person sees at once.
namespace lowline {

namespace {

// Saws a board into parts, with nothing left over but the kerfs.
void saw_up(std::array<Length, 2> board, int stages, int axis, int copies, Random& random, JobSpec& job) {
  constexpr Length least_side = 150 * one_unit;
  if (stages == 0) {
    job.parts.push_back({board[0], board[1], copies, random.chance(0.7)});
    return;
  }
  for (int cuts = random.between(1, 2); cuts > 0 && board[axis] > 3 * least_side; --cuts) {
    std::array<Length, 2> strip = board;
    strip[axis] = least_side + random.below(static_cast<int>(board[axis] / 2 / one_unit) - 150) * one_unit;
    saw_up(strip, stages - 1, 1 - axis, copies, random, job);
    board[axis] -= strip[axis] + job.kerf;
  }
  saw_up(board, stages - 1, 1 - axis, copies, random, job);
}

}  // namespace

TEST_CASE("sheets that were sawn into parts by a known plan come back as no more sheets", "[slow]") {
  Random random(36);
  for (int round = 0; round < 24; ++round) {
    CAPTURE(round);
    JobSpec spec = sheet_job({}, {{units(1220), units(2440)}});
    spec.kerf = units(std::array{0.0, 3.0, 3.2}[random.below(3)]);
    spec.trim = units(10 * random.below(2));
    const int stages = random.between(2, 3);
    spec.max_stages = round % 4 == 0 ? 0 : stages;
    int sheets = 0;
    for (int plans = random.between(1, 5 - stages); plans > 0; --plans) {
      const int copies = random.chance(0.5) ? 1 : random.between(2, 30);
      const std::array board{units(1220) - 2 * spec.trim, units(2440) - 2 * spec.trim};
      saw_up(board, stages, random.below(2), copies, random, spec);
      sheets += copies;
    }
    const Job job(spec);
    const auto solver = make_solver(job, {}, false, 0);
    run_solver(*solver, 400, [&] { return std::ssize(solver->best().sheets) <= sheets; });
    REQUIRE(fault_in(job, solver->best()).empty());
    CHECK(placed_pieces(solver->best()) == job.piece_count());
    CHECK(std::ssize(solver->best().sheets) <= sheets);
  }
}

TEST_CASE("one size with a noisy last decimal packs as well as without it") {
  const auto sheets_for = [](double width) {
    JobSpec spec = sheet_job({{width, 187, 1500}}, {{units(1220), units(2440)}});
    spec.guillotine = false;
    return solve(Job(spec), 10).sheets.size();
  };
  CHECK(sheets_for(262.999999) <= sheets_for(263));
}

TEST_CASE("at equal cost there are fewer sheets") {
  const Job job(sheet_job({{600, 600, 36}}, {{units(1220), units(1220)}, {units(1220), units(2440)}}));
  const Layout layout = solve(job, 10);
  CHECK(layout.sheets.size() == 5);
  CHECK((face_cost(job, layout) == cost_bound_of(job, layout)));
}

TEST_CASE("a batch repeats its sheets, and comes within two of its bound", "[slow]") {
  Random random(37);
  JobSpec spec = sheet_job({}, {{units(1220), units(2440)}});
  spec.kerf = units(3);
  spec.max_stages = 2;
  for (int size = 0; size < 25; ++size)
    spec.parts.push_back({units(random.between(150, 700)), units(random.between(150, 900)), random.between(100, 300)});
  const Layout layout = solve(Job(spec), 40);
  CHECK(group_sheets(layout).size() <= 40);
  CHECK(std::ssize(layout.sheets) <= layout.bound + 2);
}

TEST_CASE("rows of one size are packed as one, and each gets its own pieces back") {
  JobSpec spec = sheet_job({{3, 5, 7}, {5, 3, 9}, {3, 5, 2}, {5, 3, 2}}, {{units(10), units(6)}});
  spec.parts[3].may_rotate = false;
  const Job job(spec);
  const Layout layout = solve(job, 3);
  CHECK(fault_in(job, layout).empty());
  CHECK(placed_pieces(layout) == 20);
  CHECK(layout.sheets.size() == 5);
}

TEST_CASE("two workers pool what they find, material by material") {
  Random random(38);
  JobSpec spec = sheet_job({}, {{units(1220), units(2440)}});
  for (int row = 0; row < 120; ++row)
    spec.parts.push_back(
        {units(random.between(150, 700)), units(random.between(150, 900)), 1, true, "", row % 2 == 0 ? "oak" : "ash"});
  const Job job(spec);
  std::vector<Layout> found;
  for (int worker = 0; worker < 2; ++worker) {
    const auto solver = make_solver(job, {}, false, worker, 0, 2);
    run_solver(*solver, 10, [] { return false; });
    found.push_back(solver->best());
  }
  const auto pool = make_solver(job, {}, false, 0, 0, 2);
  for (const Layout& layout : found) pool->adopt(layout);
  run_solver(*pool, 0, [] { return false; });
  for (const Layout& layout : found) CHECK(is_better(rate(job, pool->best()), rate(job, layout)));
}

}  // namespace lowline
