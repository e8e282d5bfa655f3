#include "core/genetic/breeding.hpp"

#include <algorithm>
#include <array>
#include <numeric>
#include <vector>

namespace lowline {
namespace {

// Ours: the paper gives no settings for the traditional GA, so these are the customary ones.
constexpr double roulette_crossover_chance = 0.8;
constexpr double roulette_mutation_chance = 0.1;

// Two different places among those before, between and after the genes.
Cuts draw_cuts(int genes, Random& random) {
  if (genes == 0) return {};
  const int one = random.below(genes + 1);
  const int other = random.below_except(genes + 1, one);
  return {std::min(one, other), std::max(one, other)};
}

void draw_exchange(int genes, Random& random, Origin& origin) {
  if (genes < 2) return;
  origin.exchanged = random.below(genes);
  origin.exchanged_with = random.below_except(genes, origin.exchanged);
}

void draw_rotation(int genes, Random& random, Origin& origin) {
  if (genes > 0) origin.flipped = random.below(genes);
}

}  // namespace

std::array<int, factor_count> share_out(const Factors& factors, int population) {
  std::array<int, factor_count> counts{};
  std::array<int, factor_count> remainders{};
  int left = population;
  for (int source = 0; source < factor_count; ++source) {
    counts[source] = factors[source] * population / whole_share;
    remainders[source] = factors[source] * population % whole_share;
    left -= counts[source];
  }
  for (; left > 0; --left) {
    const auto largest = std::max_element(remainders.begin(), remainders.end());
    ++counts[largest - remainders.begin()];
    *largest = -1;
  }
  return counts;
}

Breeder::Breeder(const Factors& factors, const GeneticSettings& settings, int genes, Random& random)
    : shares_(share_out(factors, settings.population)),
      population_(settings.population),
      pool_(settings.mutation_pool),
      genes_(genes),
      random_(random) {}

Origins Breeder::select() const {
  Origins origins(share_of(Source::kept));
  for (int rank = 0; rank < std::ssize(origins); ++rank) origins[rank] = {Source::kept, rank};
  return origins;
}

Origins Breeder::cross() {
  // Ours: where only one is left over, the last of the selected joins it as the second parent.
  const int first_candidate = std::min(share_of(Source::kept), population_ - 2);
  const int candidates = population_ - first_candidate;
  Origins origins;
  while (std::ssize(origins) < share_of(Source::crossover)) {
    const int one = random_.below(candidates);
    const int other = random_.below_except(candidates, one);
    const Cuts cuts = draw_cuts(genes_, random_);
    origins.push_back({Source::crossover, first_candidate + one, first_candidate + other, cuts});
    origins.push_back({Source::crossover, first_candidate + other, first_candidate + one, cuts});
  }
  // An odd share has no room for the last pair's second child.
  origins.resize(share_of(Source::crossover));
  return origins;
}

Origins Breeder::mutate_by_exchange() {
  Origins origins(share_of(Source::exchange));
  for (Origin& origin : origins) {
    origin = {Source::exchange, draw_parent_to_mutate()};
    draw_exchange(genes_, random_, origin);
  }
  return origins;
}

Origins Breeder::mutate_by_rotation() {
  Origins origins(share_of(Source::rotation));
  for (Origin& origin : origins) {
    origin = {Source::rotation, draw_parent_to_mutate()};
    draw_rotation(genes_, random_, origin);
  }
  return origins;
}

int Breeder::draw_parent_to_mutate() {
  const int first_candidate = pool_ == MutationPool::rest ? share_of(Source::kept) : 0;
  return random_.between(first_candidate, population_ - 1);
}

Origins breed_by_roulette(const std::vector<double>& fitness, int genes, Random& random) {
  Origins origins(fitness.size());
  std::vector<double> wheel(fitness.size());
  std::partial_sum(fitness.begin(), fitness.end(), wheel.begin());
  const auto spin = [&] {
    return static_cast<int>(std::upper_bound(wheel.begin(), wheel.end() - 1, random.fraction() * wheel.back()) -
                            wheel.begin());
  };
  for (std::size_t made = 0; made < origins.size(); made += 2) {
    const std::array parents{spin(), spin()};
    const bool crossed = random.chance(roulette_crossover_chance);
    const Cuts cuts = crossed ? draw_cuts(genes, random) : Cuts{};
    for (int side = 0; side < 2 && made + side < origins.size(); ++side) {
      Origin& origin = origins[made + side];
      origin = {Source::kept, parents[side], crossed ? parents[1 - side] : Origin::none, cuts};
      if (random.chance(roulette_mutation_chance)) draw_exchange(genes, random, origin);
      if (random.chance(roulette_mutation_chance)) draw_rotation(genes, random, origin);
      if (origin.flipped != Origin::none) origin.source = Source::rotation;
      if (origin.exchanged != Origin::none) origin.source = Source::exchange;
      if (crossed) origin.source = Source::crossover;
    }
  }
  return origins;
}

}  // namespace lowline
