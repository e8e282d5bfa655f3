#pragma once

#include "core/genetic/instance.hpp"
#include "core/genetic/origin.hpp"
#include "core/genetic/settings.hpp"

namespace lowline {

// The paper's method written the obvious way, with no thought for speed: the oracle for Evolution, and the
// yardstick of the benchmark. It draws the same random numbers. Returns the last generation.
Population plain_evolution(const Instance& instance, const GeneticSettings& settings);

}  // namespace lowline
