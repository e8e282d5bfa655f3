#include "shell/state/comparison.hpp"

#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "core/model/input_error.hpp"
#include "core/service/messages.hpp"
#include "core/service/wire.hpp"

namespace lowline {

Experiment ComparePlan::experiment(const Document& document) const {
  if (document.job->on_sheets) throw InputError("methods are compared on a strip: choose Strip under Stock");
  Experiment experiment{{*document.job}, {}, runs, document.settings.seed};
  if (effort == Effort::placings) experiment.budget.placings = placings;
  if (effort == Effort::time) experiment.budget.seconds = seconds;
  GeneticSettings settings = document.settings;
  for (std::size_t variant = 0; variant < variants.size(); ++variant) {
    for (std::size_t placer = 0; placer < placers.size(); ++placer) {
      settings.variant = static_cast<Variant>(variant);
      settings.placer = static_cast<Placer>(placer);
      if (variants[variant] && placers[placer]) experiment.contenders.push_back(genetic_contender(settings));
    }
  }
  if (best) experiment.contenders.push_back({"best", false});
  check_experiment(experiment);
  return experiment;
}

void Comparison::start(Experiment experiment, std::string title) {
  experiment_ = std::move(experiment);
  title_ = std::move(title);
  trials_.clear();
  rows_.clear();
  running_ = true;
  platform_.start_experiment(wire::pack(experiment_));
}

void Comparison::stop() {
  if (std::exchange(running_, false)) platform_.stop_experiment();
}

void Comparison::take(const Trial& trial) {
  if (!running_) return;
  trials_.push_back(trial);
  rows_.clear();
  running_ = done() < experiment_.trials();
}

void Comparison::export_csv() const {
  platform_.download(render_results(experiment_, trials_, "csv"), "comparison.csv");
}

const std::vector<ResultRow>& Comparison::rows() {
  if (!rows_.empty()) return rows_;
  const auto add = [&](const std::string& heading, std::optional<int> job) {
    for (int contender = 0; contender < static_cast<int>(experiment_.contenders.size()); ++contender) {
      rows_.push_back({contender == 0 ? heading : "", contender, spread_of(experiment_, trials_, contender, job)});
    }
  };
  const int jobs = static_cast<int>(experiment_.jobs.size());
  add(jobs > 1 ? "Mean of all jobs" : "", std::nullopt);
  for (int job = 0; jobs > 1 && job < jobs; ++job) add(experiment_.jobs[job].name, job);
  return rows_;
}

}  // namespace lowline
