#pragma once

#include <array>
#include <optional>
#include <string>
#include <vector>

#include "core/genetic/repair_exercise.hpp"

namespace lowline::ui {

// What a student has picked while trying the operators.
struct Practice {
  Source source = Source::crossover;
  std::array<int, 2> ranks{0, 1};
  // The genes that the rest was picked for. It starts again when they change.
  std::array<Chromosome, 2> parents;
  std::array<int, 2> cuts{};
  std::optional<RepairExercise> repair;
  // The positions that are to mutate.
  std::vector<int> picked;
  std::string verdict;
};

}  // namespace lowline::ui
