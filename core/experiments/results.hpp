#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/experiments/experiment.hpp"

namespace lowline {

// This sums up the utilisations that some trials reached.
struct Spread {
  std::vector<double> values;
  double mean = 0;
  double best = 0;
  double worst = 0;
  // Half the width of the mean's 95 % interval, by Student's t; 0 for a single value.
  double margin = 0;
  double mean_placings = 0;
};

// On one job or, with none given, on the mean over all jobs of each run that has covered them all.
Spread spread_of(const Experiment& experiment, const std::vector<Trial>& all, int contender, std::optional<int> job);

// "mean 87.85 % ± 0.30 · best 90.63 %"
std::string spread_words(const Spread& spread);

// As "text", "json", "csv" or "svg", which is the chart. The JSON's top level repeats the first method's results.
std::string render_results(const Experiment& experiment, std::vector<Trial> trials, std::string_view format);

}  // namespace lowline
