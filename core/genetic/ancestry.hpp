#pragma once

#include <string>
#include <vector>

#include "core/genetic/history.hpp"

// Family trees. A whole one soon takes in most of a run, so these follow each child's fitter parent, and name the
// other.
namespace lowline {

struct Ancestor {
  // Where it was made. The generations in which it was only kept are passed over.
  IndividualId id;
  Origin origin;
  Coord height = 0;
  // The fitter parent, as an index in the same list. Generation 0 has none.
  int parent = Origin::none;
  // Of a crossover: the less fit parent's rank in the generation before, and its height.
  int mate = Origin::none;
  Coord mate_height = 0;
};

// The lines of a whole generation, which share their ancestors.
struct Ancestry {
  std::vector<Ancestor> ancestors;
  // By rank: the individual itself, as an index in `ancestors`.
  std::vector<int> heads;

  // Runs from the individual back to generation 0.
  std::vector<Ancestor> line_of(int rank) const;
};

Ancestry ancestry_of(const History& history, int generation, int population);

// "crossover", or "crossover and exchange".
std::string operator_words(const Origin& origin);
// "From height 395 to 355 in 9 steps: crossover gained 31, exchange gained 12, setbacks lost 3."
std::string gains_sentence(const Instance& instance, const std::vector<Ancestor>& line);

}  // namespace lowline
