#include "core/genetic/repair_exercise.hpp"

#include "tests/support/checks.hpp"

namespace lowline {

TEST_CASE("each kind of wrong repair is told apart, and changes nothing") {
  // The pairs are 3 → 2 and 5 → 3, so the duplicate 5 becomes 2 by way of 3. The duplicate 6 becomes 4.
  RepairExercise exercise({1, 2, 3, 4, 5, 6}, {1, 3, 5, 6, 2, 4}, {1, 4});
  CHECK_THAT(exercise.task(), has("piece 5 twice"));
  CHECK_THAT(exercise.try_piece(2), has("Nearly: piece 3"));
  CHECK_THAT(exercise.try_piece(0), has("has piece 1 already"));
  CHECK_THAT(exercise.try_piece(3), has("piece 4 is missing, but"));
  CHECK(exercise.child() == Chromosome{1, 3, 5, 6, 5, 6});
  CHECK(exercise.try_piece(1) == "Right: 5 → 2.");
}

TEST_CASE("whatever a student tries, the finished child is that of the crossover") {
  Random random(2);
  for (int round = 0; round < 200; ++round) {
    const int pieces = random.between(1, 12);
    Chromosome own;
    Chromosome other;
    randomise(own, pieces, random);
    randomise(other, pieces, random);
    const int begin = random.between(0, pieces);
    const Cuts cuts{begin, random.between(begin, pieces)};
    RepairExercise exercise(own, other, cuts);
    while (exercise.duplicate()) exercise.try_piece(random.below(pieces));
    Chromosome child;
    Pmx().cross(own, other, cuts, child);
    CHECK(exercise.child() == child);
  }
}

}  // namespace lowline
