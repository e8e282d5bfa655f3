#include "core/genetic/chromosome.hpp"

#include <numeric>

namespace lowline {

void randomise(Chromosome& genes, int pieces, Random& random) {
  genes.resize(pieces);
  std::iota(genes.begin(), genes.end(), 1);
  random.shuffle(genes);
  for (Gene& gene : genes) {
    if (random.below(2) == 1) gene = -gene;
  }
}

bool is_order(const Chromosome& genes) {
  const int size = static_cast<int>(genes.size());
  std::vector<bool> seen(size);
  for (const Gene gene : genes) {
    if (gene == 0 || gene < -size || gene > size || seen[piece_of(gene)]) return false;
    seen[piece_of(gene)] = true;
  }
  return true;
}

}  // namespace lowline
