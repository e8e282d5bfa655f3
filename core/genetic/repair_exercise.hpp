#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/genetic/origin_story.hpp"

namespace lowline {

// A crossover whose duplicates a student repairs, one at a time from the left. It is held to Pmx.
class RepairExercise {
 public:
  RepairExercise(Chromosome own, Chromosome other, Cuts cuts);

  const Chromosome& child() const { return child_; }
  const std::vector<GeneMark>& marks() const { return marks_; }
  // The position of the next one to repair. Nothing once the child is whole.
  std::optional<int> duplicate() const;
  // What to do now.
  std::string task() const;

  // Puts the piece in the duplicate's place, if it belongs there. Returns what to tell the student.
  std::string try_piece(int piece);

 private:
  int position_between_cuts(int piece) const;
  std::string mistake(int duplicate, int piece) const;

  Chromosome own_;
  Chromosome other_;
  Cuts cuts_;
  Chromosome child_;
  Chromosome repaired_;
  std::vector<GeneMark> marks_;
};

}  // namespace lowline
