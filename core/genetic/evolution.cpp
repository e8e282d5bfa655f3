#include "core/genetic/evolution.hpp"

#include <cstdint>
#include <string>
#include <vector>

#include "core/genetic/breeding.hpp"
#include "core/model/input_error.hpp"

namespace lowline {
namespace {

GeneticSettings checked(const GeneticSettings& settings, int pieces) {
  check_settings(settings);
  if (is_control(settings.variant))
    throw InputError("this method has no population: choose a genetic one, or use Compare");
  if (static_cast<std::int64_t>(settings.population) * pieces <= max_genes) return settings;
  throw InputError("population × pieces must not be over " + std::to_string(max_genes));
}

}  // namespace

Evolution::Evolution(const Instance& instance, const GeneticSettings& settings)
    : instance_(instance),
      settings_(checked(settings, instance.pieces())),
      random_(settings.seed),
      schedule_(settings),
      population_(settings.population),
      offspring_(instance, settings) {
  // Generation 0 is random.
  offspring_.add(Origins(settings.population, {Source::random}));
}

bool Evolution::step() {
  if (offspring_.empty() && settings_.variant == Variant::roulette) {
    offspring_.add(breed_by_roulette(fitness(), instance_.pieces(), random_));
  } else if (offspring_.empty()) {
    // The stage's four factors say how many children each source gives.
    Breeder breeder(schedule_.factors(), settings_, instance_.pieces(), random_);
    offspring_.add(breeder.select());
    offspring_.add(breeder.cross());
    offspring_.add(breeder.mutate_by_exchange());
    offspring_.add(breeder.mutate_by_rotation());
  }

  // Place each child's pieces on the lowest front line. The lower they end, the fitter it is.
  offspring_.place_next(population_, random_);
  if (!offspring_.all_placed()) return false;

  // Rank the children, and change the stage if the best has stalled.
  const Population& children = offspring_.rank();
  if (generation_ >= 0) schedule_.observe(outcome_of(children));

  offspring_.replace(population_);
  ++generation_;
  return true;
}

std::vector<double> Evolution::fitness() const {
  std::vector<double> utilisations;
  utilisations.reserve(population_.size());
  for (const Individual& one : population_) utilisations.push_back(instance_.utilisation(one.height));
  return utilisations;
}

// The children are ranked, and their parents are still the population.
GenerationOutcome Evolution::outcome_of(const Population& children) const {
  GenerationOutcome outcome;
  outcome.best_rose = children.front().height < population_.front().height;
  const int selected = share_out(schedule_.factors(), settings_.population)[static_cast<int>(Source::kept)];
  for (int rank = 0; rank < settings_.population; ++rank) {
    const Individual& child = children[rank];
    const int source = static_cast<int>(child.origin.source);
    const bool beats_parent = child.height < population_[child.origin.parent].height;
    ++outcome.made[source];
    if (rank < selected && beats_parent) ++outcome.successes[source];
  }
  return outcome;
}

}  // namespace lowline
