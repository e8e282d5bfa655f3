#include "core/model/grain.hpp"

#include <utility>

#include "core/model/unplaced.hpp"
#include "core/workshop/offcuts.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/solving.hpp"

namespace lowline {
namespace {

// A side of 2000 along the grain.
JobSpec long_part_on(double width, double height) {
  JobSpec spec = strip_job(width, {{400, 2000, 1}});
  spec.parts[0].grain = Side::height;
  spec.on_sheets = height > 0;
  spec.stock = {{units(width), units(height)}};
  return spec;
}

JobSpec grained_job(Random& random, bool with_fixed_parts) {
  JobSpec spec{.on_sheets = true, .kerf = units(random.below(3)), .trim = units(random.below(2))};
  for (int row = random.between(1, 10); row > 0; --row) {
    Part& part = spec.parts.emplace_back(Part{units(random.between(3, 30)), units(random.between(3, 30))});
    part.quantity = random.between(1, 4);
    part.grain = static_cast<Side>(spec.parts.size() == 1 ? 1 : random.below(3));
    part.may_rotate = !with_fixed_parts || random.chance(0.5);
  }
  for (int row = random.between(1, 3); row > 0; --row) {
    Stock& stock = spec.stock.emplace_back(Stock{units(random.between(20, 40)), units(random.between(41, 70))});
    if (random.chance(0.5)) std::swap(stock.width, stock.height);
    stock.grain = static_cast<SheetGrain>(random.below(5));
  }
  spec.may_rotate = !with_fixed_parts || random.chance(0.7);
  spec.guillotine = random.chance(0.5);
  spec.max_stages = spec.guillotine && random.chance(0.5) ? 3 : 0;
  return spec;
}

}  // namespace

TEST_CASE("a part turns wherever the grain calls for it") {
  JobSpec spec = long_part_on(2440, 1220);
  spec.may_rotate = GENERATE(true, false);
  const Job job(spec);
  Layout layout = solve(job, 1);
  REQUIRE(placed_pieces(layout) == 1);
  CHECK(layout.sheets[0].placements[0].rotated);
  CHECK(placed_grain(job, layout.sheets[0].placements[0]) == Side::width);

  spec.stock[0].height = layout.sheets[0].height = units(2440);
  CHECK_THAT(fault_in(Job(spec), layout), has("row 1 lies across the grain"));
}

TEST_CASE("a part that fits only across the grain is left, and says why") {
  JobSpec spec = long_part_on(2440, 1220);
  spec.sheet_grain = SheetGrain::height;
  CHECK_THAT(unplaced_parts(Job(spec), solve(Job(spec), 1)).at(0).reason, has("its height must run along the grain"));
  spec.stock[0].grain = SheetGrain::none;
  CHECK(placed_pieces(solve(Job(spec), 1)) == 1);
}

TEST_CASE("a strip's grain runs along its length, for every method") {
  JobSpec spec = long_part_on(2500, 0);
  const bool genetic = GENERATE(false, true);
  const auto height = [&] {
    const auto solver = make_solver(Job(spec), {}, genetic, 0);
    run_solver(*solver, 2, [] { return false; });
    CHECK(fault_in(Job(spec), solver->best()).empty());
    return total_height(solver->best());
  };
  CHECK(height() == units(2000));
  spec.sheet_grain = SheetGrain::width;
  CHECK(height() == units(400));
  spec.sheet_grain = SheetGrain::none;
  CHECK(height() == units(400));
}

TEST_CASE("any mix of grains gives a valid layout of all that fits", "[slow]") {
  Random random(11);
  for (int round = 0; round < 60; ++round) {
    CAPTURE(round);
    const Job job(grained_job(random, true));
    const Layout layout = solve(job, 1);
    REQUIRE(fault_in(job, layout).empty());
    for (const Unplaced& left : unplaced_parts(job, layout)) REQUIRE_FALSE(can_be_placed(job, left.part));

    const auto other = make_solver(job, {}, false, 1);
    other->advance();
    other->adopt(layout);
    REQUIRE(fault_in(job, other->best()).empty());
    REQUIRE(score_of(job, other->best())[1] <= score_of(job, layout)[1]);
  }
}

TEST_CASE("the layout is the same whichever way round the sheets are typed") {
  Random random(12);
  for (int round = 0; round < 15; ++round) {
    JobSpec spec = grained_job(random, false);
    spec.parts[0].width = spec.parts[0].height = units(5);
    Layout mirrored = solve(Job(spec), 1);
    for (Sheet& sheet : mirrored.sheets) {
      std::swap(sheet.width, sheet.height);
      for (Placement& placed : sheet.placements) placed = {placed.part, !placed.rotated, placed.y, placed.x};
    }
    for (Stock& stock : spec.stock) {
      std::swap(stock.width, stock.height);
      if (stock.grain == SheetGrain::width || stock.grain == SheetGrain::height)
        stock.grain = stock.grain == SheetGrain::width ? SheetGrain::height : SheetGrain::width;
    }
    REQUIRE(solve(Job(spec), 1) == mirrored);
  }
}

TEST_CASE("an offcut keeps the grain of its sheet") {
  const Job job(long_part_on(1220, 2440));
  Layout layout{{{0, units(1220), units(2440), {Placement{}}}}};
  JobSpec wide = *job;
  wide.parts[0].width = units(1220);
  const std::vector<Stock> offcuts = offcuts_as_stock(Job(wide), layout);
  REQUIRE(offcuts.size() == 1);
  CHECK(offcuts[0].width > offcuts[0].height);
  CHECK(offcuts[0].grain == SheetGrain::height);
}

}  // namespace lowline
