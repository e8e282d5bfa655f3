#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "core/genetic/settings.hpp"
#include "core/model/job.hpp"

namespace lowline {

inline constexpr int max_runs = 10'000;

struct Contender {
  std::string name;
  bool genetic = true;
  GeneticSettings settings;
  // What the paper printed for this method on these jobs, if anything.
  std::string printed;
  // In a sweep over placings: its own, in place of the budget's.
  std::int64_t placings = 0;

  bool operator==(const Contender&) const = default;
};

// Named as on the command line: "paper", or "paper + bottom-left".
Contender genetic_contender(const GeneticSettings& settings);

// What ends a run: placings or seconds where one is above 0, and otherwise the settings' generations.
struct Budget {
  std::int64_t placings = 0;
  double seconds = 0;

  bool operator==(const Budget&) const = default;
};

inline constexpr int max_sweep_values = 20;

// One setting is varied. The contenders are then all the methods at the first value, all at the second, and so on.
struct Sweep {
  // As its option is named. Empty if there is no sweep.
  std::string setting;
  std::vector<std::string> values;

  bool operator==(const Sweep&) const = default;
};

// Every contender runs on every job, with the same seeds. A trial's index alone decides what it does, so the
// results do not depend on which worker runs it.
struct Experiment {
  std::vector<JobSpec> jobs;
  std::vector<Contender> contenders;
  int runs = 0;
  std::uint32_t seed = 1;
  Budget budget;
  Sweep sweep;

  int methods() const { return static_cast<int>(contenders.size() / (sweep.values.empty() ? 1 : sweep.values.size())); }
  // ", population 50", or "" without a sweep.
  std::string value_words(int contender) const;
  int trials() const { return static_cast<int>(jobs.size() * contenders.size()) * runs; }
  // Runs are outermost, so that an experiment stopped early has covered everyone evenly.
  int contender_of(int trial) const { return trial % static_cast<int>(contenders.size()); }
  int job_of(int trial) const { return static_cast<int>(trial / contenders.size() % jobs.size()); }
  int run_of(int trial) const { return static_cast<int>(trial / contenders.size() / jobs.size()); }
  std::uint32_t seed_of(int trial) const;

  bool operator==(const Experiment&) const = default;
};

// Throws InputError for one that cannot be run, or would not be fair.
void check_experiment(const Experiment& experiment);

// A moment at which a run's best improved.
struct Gain {
  std::int64_t placings = 0;
  double utilisation = 0;
};

// "20,50,100". Throws InputError, which names `place`.
std::vector<std::string> sweep_values(const std::string& list, const std::string& place);

struct Trial {
  int index = 0;
  Length height = 0;
  double utilisation = 0;
  std::int64_t placings = 0;
  // Only a genetic method has any.
  std::vector<Gain> gains;
};

}  // namespace lowline
