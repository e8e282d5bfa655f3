#pragma once

#include <optional>
#include <vector>

#include "core/genetic/ancestry.hpp"
#include "core/service/search.hpp"

namespace lowline {

// What the page shows of one generation.
struct GenerationView {
  int generation = 0;
  // These cover every generation reached so far.
  std::vector<GenerationStats> stats;
  // The fittest individual's.
  Layout layout;
  // This generation and the one before. Both are empty for a job too large to look into.
  Population population;
  Population parents;
  Ancestry ancestry;
};

// A genetic run that the page moves about in.
class Generations {
 public:
  Generations(const Job& job, const GeneticSettings& settings);

  // Runs on towards a generation. Returns the latest generation up to that one, if any is whole yet.
  std::optional<GenerationView> seek(int generation, const TimeIsUp& time_is_up);

 private:
  Instance instance_;
  GeneticSettings settings_;
  History history_;
};

}  // namespace lowline
