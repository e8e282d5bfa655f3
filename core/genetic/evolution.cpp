#include "core/genetic/evolution.hpp"

#include <algorithm>
#include <numeric>

#include "core/genetic/breeding.hpp"
#include "core/genetic/placing.hpp"
#include "core/model/input_error.hpp"

namespace lowline {
namespace {

const GeneticSettings& checked(const GeneticSettings& settings, int pieces) {
  check_settings(settings);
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
      children_(settings.population),
      origins_(settings.population),
      ranking_(settings.population) {}

bool Evolution::step() {
  if (made_ == 0 && generation_ >= 0) {
    breed_by_factors(schedule_.factors(), settings_.mutation_pool, instance_.pieces(), random_, origins_);
  }
  make(children_[made_], origins_[made_]);
  if (++made_ < settings_.population) return false;
  finish_generation();
  return true;
}

void Evolution::make(Individual& child, const Origin& origin) {
  child.origin = origin;
  if (origin.source == Source::random) {
    randomise(child.genes, instance_.pieces(), random_);
  } else {
    make_child(origin, population_, pmx_, child.genes);
  }
  if (origin.source == Source::kept) {
    child.height = population_[origin.parent].height;
    return;
  }
  child.height = height_of(instance_, child.genes, place_order(instance_, child.genes, settings_.placer));
  if (++placings_ == 1 || child.height < best_.height) best_ = child;
}

void Evolution::finish_generation() {
  const Coord best_before = population_.front().height;

  // Ours: the sort is stable.
  std::iota(ranking_.begin(), ranking_.end(), 0);
  std::sort(ranking_.begin(), ranking_.end(),
            [&](int a, int b) { return std::pair(children_[a].height, a) < std::pair(children_[b].height, b); });
  for (int rank = 0; rank < settings_.population; ++rank) std::swap(population_[rank], children_[ranking_[rank]]);

  if (generation_ >= 0) schedule_.observe(population_.front().height < best_before);
  ++generation_;
  made_ = 0;
}

}  // namespace lowline
