#pragma once

#include <string>
#include <vector>

#include "core/experiments/experiment.hpp"

// Methods in plain words. The command line has shorter names.
namespace lowline {

// These follow the order of Variant and of Placer.
inline std::vector<std::string> variant_titles() {
  return {"The paper's method", "Stage 1 only",  "Stage 2 only",  "Roulette",
          "Adaptive factors",   "Random search", "Hill climbing", "Simulated annealing"};
}
inline std::vector<std::string> placer_titles() { return {"Lowest front line", "Bottom-left", "Improved bottom-left"}; }

// "Roulette · Bottom-left"
inline std::string method_title(const Contender& contender) {
  if (!contender.genetic) return "Best search";
  const GeneticSettings& settings = contender.settings;
  return variant_titles()[static_cast<int>(settings.variant)] +
         (settings.placer == Placer::front_line ? "" : " · " + placer_titles()[static_cast<int>(settings.placer)]);
}

}  // namespace lowline
