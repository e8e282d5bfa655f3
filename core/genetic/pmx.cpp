#include "core/genetic/pmx.hpp"

namespace lowline {

void Pmx::cross(const Chromosome& own, const Chromosome& other, Cuts cuts, Chromosome& child) {
  child = own;
  pushed_out_.assign(own.size(), 0);
  for (int position = cuts.begin; position < cuts.end; ++position) {
    child[position] = other[position];
    pushed_out_[piece_of(other[position])] = own[position];
  }
  const auto repair = [&](int begin, int end) {
    for (int position = begin; position < end; ++position) {
      Gene& gene = child[position];
      while (pushed_out_[piece_of(gene)] != 0) gene = pushed_out_[piece_of(gene)];
    }
  };
  repair(0, cuts.begin);
  repair(cuts.end, static_cast<int>(child.size()));
}

}  // namespace lowline
