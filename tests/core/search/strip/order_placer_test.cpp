#include "core/experiments/generator.hpp"
#include "core/search/bounds/strip_bound.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/plain_skyline.hpp"

namespace lowline {

TEST_CASE("the tuned skyline rule agrees with its plain twin, through swaps and flips", "[slow]") {
  Random random(10);
  for (int round = 0; round < 60; ++round) {
    const int side = round % 3 == 0 ? 400'000 : random.between(3, 30);
    JobSpec spec = random_job(
        {random.between(1, 40), random.between(40, 140) / (1 + round % 2), 1, side, side * random.between(1, 6)},
        round);
    for (Part& part : spec.parts) part.may_rotate = random.chance(0.7);
    const Job job(spec);
    const StripProblem problem = strip_problem(job, placeable_parts(job));
    OrderPlacer placer(single_pieces(problem), problem.width);
    const int count = job.piece_count();
    for (int move = 0; move < 8; ++move) {
      placer.swap(random.below(count), random.below(count));
      placer.flip(random.below(count));
      const Coord target = strip_bound(problem) + random.below(side);
      const PlainPlacing plain = plain_skyline(placer.pieces(), placer.order(), problem.width, target, 1e30);
      REQUIRE(placer.place(target, 1e30) == plain.empty);
      REQUIRE(placer.arrangement().placed_items == plain.arrangement.placed_items);
    }
  }
}

}  // namespace lowline
