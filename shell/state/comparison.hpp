#pragma once

#include <array>
#include <cstdint>
#include <deque>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "core/experiments/plot.hpp"
#include "core/experiments/results.hpp"
#include "core/formats/document.hpp"
#include "shell/state/platform.hpp"

namespace lowline {

struct SweptSetting {
  const char* name;
  int GeneticSettings::* member;
  int least;
  int most;
  const char* usual_values;
};
// These follow the order of Swept.
inline constexpr std::array<SweptSetting, 3> swept_settings{{
    {"population", &GeneticSettings::population, 2, max_population, "10, 25, 50, 100, 200"},
    {"patience", &GeneticSettings::patience, 1, max_generations, "1, 2, 5, 10, 50"},
    {"generations", &GeneticSettings::generations, 1, max_generations, "10, 30, 100, 300"},
}};

inline const SweptSetting& setting_of(Swept swept) { return swept_settings[static_cast<int>(swept) - 1]; }

// Throws InputError.
Experiment experiment_of(const ComparePlan& plan, const Document& document);

// One line of the results: a method on one job, or on them all.
struct ResultRow {
  // Empty where it is that of the row before.
  std::string heading;
  int contender = 0;
  Spread spread;
};

// An experiment that runs in the workers, and its results so far.
class Comparison {
 public:
  explicit Comparison(Platform& platform) : platform_(platform) {}

  void start(Experiment experiment, std::string title, bool is_of_job);
  // Shows the results of this very experiment, if it is among the latest that were run to their end.
  void recall(Experiment experiment, std::string title, bool is_of_job);
  void stop();
  void forget();
  void take(const Trial& trial);
  void export_csv() const;

  bool running() const { return running_; }
  // The paper's tables have jobs of their own, so their results outlast an edit.
  bool is_of_job() const { return is_of_job_; }
  int done() const { return static_cast<int>(trials_.size()); }
  const std::string& title() const { return title_; }
  const Experiment& experiment() const { return experiment_; }
  const std::vector<ResultRow>& rows();
  // Of the sweep, if it is one, and else of the convergence.
  const Plot& plot();

 private:
  Platform& platform_;
  Experiment experiment_;
  std::string title_;
  std::vector<Trial> trials_;
  // Each experiment with its trials. The latest comes first.
  std::deque<std::pair<Experiment, std::vector<Trial>>> finished_;
  std::vector<ResultRow> rows_;
  std::optional<Plot> plot_;
  bool running_ = false;
  bool is_of_job_ = false;
};

}  // namespace lowline
