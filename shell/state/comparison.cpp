#include "shell/state/comparison.hpp"

#include <algorithm>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "core/experiments/curves.hpp"
#include "core/formats/lists/measure.hpp"
#include "core/model/input_error.hpp"
#include "core/service/messages.hpp"
#include "core/service/wire.hpp"

namespace lowline {

namespace {

void add_sweep(Experiment& experiment, const SweptSetting& setting, const std::string& values) {
  const std::vector<Contender> methods = std::exchange(experiment.contenders, {});
  experiment.sweep.setting = setting.name;
  for (const std::string& text : sweep_values(values, "Values")) {
    const int value = static_cast<int>(read_whole(text, setting.least, setting.most, setting.name));
    experiment.sweep.values.push_back(std::to_string(value));
    for (Contender method : methods) {
      method.settings.*setting.member = value;
      check_settings(method.settings);
      experiment.contenders.push_back(std::move(method));
    }
  }
}

}  // namespace

Experiment experiment_of(const ComparePlan& plan, const Document& document) {
  if (document.job->on_sheets) throw InputError("methods are compared on a strip: choose Roll under Materials in Cut");
  Experiment experiment{{*document.job}, {}, plan.runs, document.settings.seed};
  if (plan.effort == Effort::placings) experiment.budget.placings = plan.placings;
  if (plan.effort == Effort::time) experiment.budget.seconds = static_cast<double>(plan.seconds) / one_unit;
  GeneticSettings settings = document.settings;
  for (std::size_t variant = 0; variant < variant_names.size(); ++variant) {
    for (std::size_t placer = 0; placer < placer_names.size(); ++placer) {
      settings.variant = static_cast<Variant>(variant);
      settings.placer = static_cast<Placer>(placer);
      if ((plan.variants & bit_of(variant)) != 0 && (plan.placers & bit_of(placer)) != 0)
        experiment.contenders.push_back(genetic_contender(settings));
    }
  }
  if (plan.best) experiment.contenders.push_back({"best", false});
  if (plan.swept != Swept::nothing) add_sweep(experiment, setting_of(plan.swept), plan.values);
  check_experiment(experiment);
  return experiment;
}

void Comparison::start(Experiment experiment, std::string title, bool is_of_job) {
  forget();
  experiment_ = std::move(experiment);
  title_ = std::move(title);
  is_of_job_ = is_of_job;
  running_ = true;
  platform_.start_experiment(wire::pack(experiment_));
}

void Comparison::recall(Experiment experiment, std::string title, bool is_of_job) {
  const auto found =
      std::find_if(finished_.begin(), finished_.end(), [&](const auto& it) { return it.first == experiment; });
  if (found == finished_.end()) return;
  forget();
  experiment_ = std::move(experiment);
  title_ = std::move(title);
  is_of_job_ = is_of_job;
  trials_ = found->second;
}

void Comparison::forget() {
  stop();
  experiment_ = {};
  trials_.clear();
  rows_.clear();
  plot_.reset();
}

void Comparison::stop() {
  if (std::exchange(running_, false)) platform_.stop_experiment();
}

void Comparison::take(const Trial& trial) {
  if (!running_) return;
  trials_.push_back(trial);
  rows_.clear();
  plot_.reset();
  running_ = done() < experiment_.trials();
  if (running_) return;
  constexpr std::size_t most_kept = 8;
  finished_.emplace_front(experiment_, trials_);
  if (finished_.size() > most_kept) finished_.pop_back();
}

void Comparison::export_csv() const {
  platform_.download(render_results(experiment_, trials_, "csv"), "comparison.csv");
}

const Plot& Comparison::plot() {
  if (!plot_) plot_ = (experiment_.sweep.values.empty() ? convergence_plot : sweep_plot)(experiment_, trials_);
  return *plot_;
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
