#include "core/genetic/origin.hpp"

namespace lowline {

void make_child(const Origin& origin, const Population& parents, Pmx& pmx, Chromosome& child) {
  if (origin.other_parent == Origin::none) {
    child = parents[origin.parent].genes;
  } else {
    pmx.cross(parents[origin.parent].genes, parents[origin.other_parent].genes, origin.cuts, child);
  }
  if (origin.exchanged != Origin::none) std::swap(child[origin.exchanged], child[origin.exchanged_with]);
  if (origin.flipped != Origin::none) child[origin.flipped] = -child[origin.flipped];
}

}  // namespace lowline
