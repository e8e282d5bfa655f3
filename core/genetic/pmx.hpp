#pragma once

#include <vector>

#include "core/genetic/chromosome.hpp"

namespace lowline {

// The genes from `begin` up to, but not including, `end`.
struct Cuts {
  int begin = 0;
  int end = 0;

  bool holds(int position) const { return position >= begin && position < end; }
  bool operator==(const Cuts&) const = default;
};

// Partially matched crossover. It keeps its table between calls, so that it allocates once.
class Pmx {
 public:
  // The child is `own` with the part of `other` between the cuts. Each duplicate outside is replaced by following
  // the pairs that the two parts form. Ours: a gene between the cuts brings its sign along, and every other gene
  // has the sign that it has in `own`.
  void cross(const Chromosome& own, const Chromosome& other, Cuts cuts, Chromosome& child);

 private:
  // By piece: the gene of `own` that its arrival pushed out, or 0.
  std::vector<Gene> pushed_out_;
};

}  // namespace lowline
