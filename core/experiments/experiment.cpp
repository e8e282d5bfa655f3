#include "core/experiments/experiment.hpp"

#include <algorithm>
#include <cstdint>
#include <set>
#include <utility>

#include "core/formats/lists/fold.hpp"
#include "core/formats/lists/measure.hpp"
#include "core/model/input_error.hpp"
#include "core/support/random.hpp"

namespace lowline {

Contender genetic_contender(const GeneticSettings& settings) {
  std::string name(variant_names[static_cast<int>(settings.variant)]);
  if (settings.placer != Placer::front_line)
    name += " + " + std::string(placer_names[static_cast<int>(settings.placer)]);
  return {name, true, settings};
}

void check_experiment(const Experiment& experiment) {
  if (experiment.contenders.empty()) throw InputError("no method is chosen");
  if (experiment.sweep.setting == "generations" && (experiment.budget.placings > 0 || experiment.budget.seconds > 0))
    throw InputError("runs that end on placings or time ignore their generations, so a sweep of those shows nothing");
  for (const Contender& contender : experiment.contenders) {
    if (!contender.genetic && experiment.budget.seconds == 0) {
      throw InputError("best has neither generations nor placings: compare it at equal time, in seconds");
    }
  }
}

std::vector<std::string> sweep_values(const std::string& list, const std::string& place) {
  std::vector<std::string> values;
  for (std::size_t start = 0; start <= list.size();) {
    const std::size_t end = std::min(list.find(',', start), list.size());
    values.emplace_back(trimmed(std::string_view(list).substr(start, end - start)));
    if (values.back().empty()) refuse_value(place, list, "lacks a value; write them as 20,50,100");
    start = end + 1;
  }
  // A chart joins its points in this order, so numbers must rise, and each must stand once.
  const auto is_number = [](const std::string& it) { return it.find_first_not_of("0123456789") == std::string::npos; };
  const auto is_less = [](const std::string& one, const std::string& other) {
    return std::pair(one.size(), one) < std::pair(other.size(), other);
  };
  if (std::all_of(values.begin(), values.end(), is_number)) std::sort(values.begin(), values.end(), is_less);
  std::set<std::string> seen;
  std::erase_if(values, [&](const std::string& it) { return !seen.insert(it).second; });
  if (values.size() > max_sweep_values)
    refuse_value(place, list, "has more than " + count_text(max_sweep_values, "value"));
  return values;
}

std::string Experiment::value_words(int contender) const {
  return sweep.values.empty() ? "" : ", " + sweep.setting + " " + sweep.values[contender / methods()];
}

std::uint32_t Experiment::seed_of(int trial) const {
  const int run = run_of(trial);
  return run == 0 ? seed : static_cast<std::uint32_t>(Random(seed, run).next());
}

}  // namespace lowline
