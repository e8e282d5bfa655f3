#pragma once

#include <array>
#include <vector>

#include "core/genetic/origin.hpp"

// Draws the origins of the next generation. All of a run's chance, after its first generation, is spent here.
namespace lowline {

// Ours: shares are rounded by largest remainder, so that they still sum to the population.
std::array<int, factor_count> share_out(const Factors& factors, int population);

// The paper's four sources. `origins` keeps its size, which is the population's.
void breed_by_factors(const Factors& factors, MutationPool pool, int genes, Random& random,
                      std::vector<Origin>& origins);

// The traditional GA: no elite, and parents drawn in proportion to their fitness. Ours: the paper gives no settings,
// so PMX has a chance of 0.8 and each mutation one of 0.1.
void breed_by_roulette(const std::vector<double>& fitness, int genes, Random& random, std::vector<Origin>& origins);

}  // namespace lowline
