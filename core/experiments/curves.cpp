#include "core/experiments/curves.hpp"

#include <algorithm>
#include <map>

#include "core/experiments/method_names.hpp"
#include "core/experiments/results.hpp"

namespace lowline {
namespace {

constexpr int points_on_a_curve = 80;

// Between the two nearest of the sorted values.
double quantile(const std::vector<double>& sorted, double share) {
  const double position = share * static_cast<double>(sorted.size() - 1);
  const auto below = static_cast<std::size_t>(position);
  const double above = sorted[std::min(below + 1, sorted.size() - 1)];
  return sorted[below] + (above - sorted[below]) * (position - static_cast<double>(below));
}

double best_after(const Trial& trial, std::int64_t placings) {
  const auto is_reached = [placings](const Gain& gain) { return gain.placings <= placings; };
  return (std::partition_point(trial.gains.begin(), trial.gains.end(), is_reached) - 1)->utilisation;
}

// It spans the placings for which every run has a value, so that no run is taken for longer than it was.
std::vector<PlotPoint> curve_of(const Experiment& experiment, const std::vector<Trial>& trials, int contender) {
  std::map<int, std::vector<const Trial*>> runs;
  for (const Trial& trial : trials) {
    if (experiment.contender_of(trial.index) == contender && !trial.gains.empty())
      runs[experiment.run_of(trial.index)].push_back(&trial);
  }
  std::erase_if(runs, [&](const auto& run) { return run.second.size() < experiment.jobs.size(); });
  if (runs.empty()) return {};
  std::int64_t first = 0;
  std::int64_t last = runs.begin()->second.front()->placings;
  for (const auto& [number, run] : runs) {
    for (const Trial* trial : run) {
      first = std::max(first, trial->gains.front().placings);
      last = std::min(last, trial->placings);
    }
  }
  std::vector<PlotPoint> curve;
  for (int point = 0; point <= points_on_a_curve && first <= last; ++point) {
    const std::int64_t placings = first + (last - first) * point / points_on_a_curve;
    std::vector<double> values;
    for (const auto& [number, run] : runs) {
      double& mean = values.emplace_back();
      for (const Trial* trial : run) mean += best_after(*trial, placings) / static_cast<double>(run.size());
    }
    std::sort(values.begin(), values.end());
    curve.push_back(
        {static_cast<double>(placings), quantile(values, 0.5), quantile(values, 0.25), quantile(values, 0.75)});
  }
  return curve;
}

}  // namespace

Plot convergence_plot(const Experiment& experiment, const std::vector<Trial>& trials) {
  Plot plot{"How fast each method improves",
            "The best utilisation so far. A line is the median run, and its band holds half of the runs.", "placings"};
  for (int contender = 0; contender < std::ssize(experiment.contenders); ++contender) {
    const Contender& method = experiment.contenders[contender];
    if (method.genetic)
      plot.lines.push_back({method_title(method), contender + 1, curve_of(experiment, trials, contender)});
  }
  return plot;
}

Plot sweep_plot(const Experiment& experiment, const std::vector<Trial>& trials) {
  const Sweep& sweep = experiment.sweep;
  Plot plot{"The effect of " + sweep.setting,
            "Utilisation. A dot is the mean of the runs, and its bar the 95 % interval.",
            sweep.setting,
            {},
            sweep.values};
  for (int contender = 0; contender < std::ssize(experiment.contenders); ++contender) {
    const int method = contender % experiment.methods();
    if (contender == method) plot.lines.push_back({method_title(experiment.contenders[method]), method + 1});
    const Spread spread = spread_of(experiment, trials, contender, std::nullopt);
    const int value = contender / experiment.methods();
    if (spread.values.empty()) continue;
    plot.lines[method].points.push_back(
        {static_cast<double>(value), spread.mean, spread.mean - spread.margin, spread.mean + spread.margin});
  }
  return plot;
}

}  // namespace lowline
