#include "core/genetic/history.hpp"

#include <algorithm>
#include <cstdint>
#include <vector>

namespace lowline {
namespace {

double diversity_of(const Population& population) {
  const int genes = static_cast<int>(population.front().genes.size());
  if (genes == 0) return 0;
  std::vector<int> seen(2 * genes + 1);
  std::int64_t equal_pairs = 0;
  for (int position = 0; position < genes; ++position) {
    for (const Individual& one : population) equal_pairs += seen[one.genes[position] + genes]++;
    for (const Individual& one : population) seen[one.genes[position] + genes] = 0;
  }
  const auto size = static_cast<double>(population.size());
  return 1 - static_cast<double>(equal_pairs) / (size * (size - 1) / 2 * genes);
}

std::size_t checkpoints_within(std::int64_t bytes, const Instance& instance, const GeneticSettings& settings) {
  const std::int64_t individual = instance.pieces() * std::int64_t{sizeof(Gene)} + std::int64_t{sizeof(Individual)};
  return std::max<std::int64_t>(1, bytes / (individual * settings.population));
}

}  // namespace

History::History(const Instance& instance, const GeneticSettings& settings, std::int64_t checkpoint_bytes)
    : instance_(instance),
      evolution_(instance, settings),
      most_checkpoints_(checkpoints_within(checkpoint_bytes, instance, settings)) {}

void History::step() {
  GenerationStats stats;
  stats.stage = evolution_.schedule().stage();
  stats.factors = evolution_.schedule().factors();
  if (evolution_.step()) record_generation(stats);
}

void History::record_generation(GenerationStats stats) {
  const Population& population = evolution_.population();
  std::vector<Record>& records = records_.emplace_back();
  records.reserve(population.size());
  for (const Individual& one : population) {
    records.push_back({one.origin, one.height});
    stats.mean += instance_.utilisation(one.height) / static_cast<double>(population.size());
  }
  stats.best = instance_.utilisation(population.front().height);
  stats.worst = instance_.utilisation(population.back().height);
  stats.diversity = diversity_of(population);
  stats.stalled = evolution_.schedule().stalled();
  stats.improved = stats.best > best_so_far_;
  stats.placings = evolution_.placings();
  stats.source_of_best = population.front().origin.source;
  stats.best_height = population.front().height;
  stats.ends_stage = evolution_.schedule().stage() != stats.stage;
  if (!stats_.empty() && stats_.back().best_height == stats.best_height) stats.unchanged = stats_.back().unchanged + 1;
  best_so_far_ = std::max(best_so_far_, stats.best);
  stats_.push_back(stats);

  if (reached() % spacing_ == 0 && checkpoints_.size() == most_checkpoints_) {
    for (std::size_t index = 2; index < checkpoints_.size(); index += 2)
      checkpoints_[index / 2].swap(checkpoints_[index]);
    checkpoints_.resize((checkpoints_.size() + 1) / 2);
    spacing_ *= 2;
  }
  if (reached() % spacing_ == 0) checkpoints_.push_back(population);
}

IndividualId History::birth_of(IndividualId individual) const {
  while (records_[individual.generation][individual.rank].origin.source == Source::kept) {
    individual = {individual.generation - 1, records_[individual.generation][individual.rank].origin.parent};
  }
  return individual;
}

Population History::replay(int generation) const {
  if (generation == reached()) return evolution_.population();
  Population population = checkpoints_[generation / spacing_];
  Population children;
  for (int next = generation / spacing_ * spacing_ + 1; next <= generation; ++next) {
    replay_next(population, next, children);
    population.swap(children);
  }
  return population;
}

void History::replay_next(const Population& parents, int generation, Population& children) const {
  Pmx pmx;
  children.resize(parents.size());
  for (std::size_t rank = 0; rank < children.size(); ++rank) {
    const Record& record = records_[generation][rank];
    make_child(record.origin, parents, pmx, children[rank].genes);
    children[rank].origin = record.origin;
    children[rank].height = record.height;
  }
}

}  // namespace lowline
