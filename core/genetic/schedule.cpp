#include "core/genetic/schedule.hpp"

namespace lowline {

Schedule::Schedule(const GeneticSettings& settings) : settings_(settings), stage_(1), factors_(settings.stages[0]) {}

void Schedule::observe(bool best_rose) {
  stalled_ = best_rose ? 0 : stalled_ + 1;
  if (stalled_ < settings_.patience) return;
  stage_ = 3 - stage_;
  stalled_ = 0;
  factors_ = settings_.stages[stage_ - 1];
}

}  // namespace lowline
