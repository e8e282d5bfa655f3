#include "core/genetic/breeding.hpp"

#include <algorithm>
#include <array>
#include <numeric>
#include <vector>

namespace lowline {
namespace {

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
    auto* largest = std::max_element(remainders.begin(), remainders.end());
    ++counts[largest - remainders.begin()];
    *largest = -1;
  }
  return counts;
}

void breed_by_factors(const Factors& factors, MutationPool pool, int genes, Random& random,
                      std::vector<Origin>& origins) {
  const int population = static_cast<int>(origins.size());
  const auto [kept, crossed, exchanged, flipped] = share_out(factors, population);
  auto next = origins.begin();

  for (int rank = 0; rank < kept; ++rank) *next++ = {Source::kept, rank};

  // Ours: where only one is left over, the last of the selected joins it as the second parent.
  const int rest = std::min(kept, population - 2);
  for (int made = 0; made < crossed; made += 2) {
    const int one = random.below(population - rest);
    const int other = random.below_except(population - rest, one);
    const Cuts cuts = draw_cuts(genes, random);
    *next++ = {Source::crossover, rest + one, rest + other, cuts};
    if (made + 1 < crossed) *next++ = {Source::crossover, rest + other, rest + one, cuts};
  }

  const int first_parent = pool == MutationPool::rest ? kept : 0;
  for (int made = 0; made < exchanged; ++made) {
    *next = {Source::exchange, random.between(first_parent, population - 1)};
    draw_exchange(genes, random, *next++);
  }
  for (int made = 0; made < flipped; ++made) {
    *next = {Source::rotation, random.between(first_parent, population - 1)};
    draw_rotation(genes, random, *next++);
  }
}

void breed_by_roulette(const std::vector<double>& fitness, int genes, Random& random, std::vector<Origin>& origins) {
  std::vector<double> wheel(fitness.size());
  std::partial_sum(fitness.begin(), fitness.end(), wheel.begin());
  const auto spin = [&] {
    return static_cast<int>(std::upper_bound(wheel.begin(), wheel.end() - 1, random.fraction() * wheel.back()) -
                            wheel.begin());
  };
  for (std::size_t made = 0; made < origins.size(); made += 2) {
    const std::array parents{spin(), spin()};
    const bool crossed = random.chance(0.8);
    const Cuts cuts = crossed ? draw_cuts(genes, random) : Cuts{};
    for (int side = 0; side < 2 && made + side < origins.size(); ++side) {
      Origin& origin = origins[made + side];
      origin = {Source::kept, parents[side], crossed ? parents[1 - side] : Origin::none, cuts};
      if (random.chance(0.1)) draw_exchange(genes, random, origin);
      if (random.chance(0.1)) draw_rotation(genes, random, origin);
      if (origin.flipped != Origin::none) origin.source = Source::rotation;
      if (origin.exchanged != Origin::none) origin.source = Source::exchange;
      if (crossed) origin.source = Source::crossover;
    }
  }
}

}  // namespace lowline
