#pragma once

#include "core/genetic/front_line.hpp"
#include "core/genetic/instance.hpp"
#include "core/genetic/settings.hpp"

namespace lowline {

// Where each gene's rectangle lands, in the order of the genes.
std::vector<Spot> place_order(const Instance& instance, const Chromosome& genes, Placer placer);
// The highest top edge, summed over the strips.
Coord height_of(const Instance& instance, const Chromosome& genes, const std::vector<Spot>& spots);
// Each strip lists its pieces in the order of the genes.
Layout layout_of(const Instance& instance, const Chromosome& genes, Placer placer);

}  // namespace lowline
