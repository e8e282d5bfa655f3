#include "core/genetic/settings.hpp"

#include <string>

#include "core/model/input_error.hpp"
#include "core/model/length.hpp"

namespace lowline {
namespace {

void check_range(const std::string& name, int value, int least, int most) {
  if (value >= least && value <= most) return;
  throw InputError(name + ": " + std::to_string(value) + " is not from " + std::to_string(least) + " to " +
                   std::to_string(most));
}

void check_factors(const std::string& name, const Factors& factors) {
  std::string terms;
  std::int64_t sum = 0;
  for (const int factor : factors) {
    if (factor < 0) throw InputError(name + ": a factor must not be negative");
    terms += (terms.empty() ? "" : " + ") + decimal_text(factor);
    sum += factor;
  }
  if (sum != whole_share)
    throw InputError(name + ": the factors must sum to 1, but " + terms + " = " + decimal_text(sum));
}

}  // namespace

void check_settings(const GeneticSettings& settings) {
  if (settings.variant > Variant::adaptive || settings.placer > Placer::improved_bottom_left ||
      settings.mutation_pool > MutationPool::rest) {
    throw InputError("the genetic method is unknown");
  }
  check_range("population", settings.population, 2, max_population);
  check_range("generations", settings.generations, 1, max_generations);
  check_range("patience", settings.patience, 1, max_generations);
  if (static_cast<std::int64_t>(settings.population) * settings.generations > max_individuals) {
    throw InputError("population × generations must not be over " + std::to_string(max_individuals));
  }
  check_factors("stage 1", settings.stages[0]);
  check_factors("stage 2", settings.stages[1]);
}

}  // namespace lowline
