#include "core/service/experiment.hpp"

#include "core/model/random.hpp"

namespace lowline {

std::uint32_t Experiment::seed_of(int trial) const {
  const int run = run_of(trial);
  return run == 0 ? seed : static_cast<std::uint32_t>(Random(seed, run).next());
}

}  // namespace lowline
