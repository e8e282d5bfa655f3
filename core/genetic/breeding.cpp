#include "core/genetic/breeding.hpp"

#include <algorithm>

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

}  // namespace lowline
