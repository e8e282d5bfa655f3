#pragma once

#include "core/genetic/origin.hpp"

namespace lowline {

// Decides the factors of each generation. In the paper's method the two stages alternate whenever the best stalls.
class Schedule {
 public:
  explicit Schedule(const GeneticSettings& settings);

  // For the generation to be bred next.
  const Factors& factors() const { return factors_; }
  // 1 or 2, or 0 for a variant without stages.
  int stage() const { return stage_; }
  // Generations since the best last rose or the stage last changed.
  int stalled() const { return stalled_; }

  void observe(bool best_rose);

 private:
  GeneticSettings settings_;
  int stage_;
  int stalled_ = 0;
  Factors factors_;
};

}  // namespace lowline
