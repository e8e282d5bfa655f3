#include "core/genetic/repair_exercise.hpp"

#include <algorithm>
#include <utility>

namespace lowline {
namespace {

std::string piece_name(int piece) { return "piece " + std::to_string(piece + 1); }

}  // namespace

RepairExercise::RepairExercise(Chromosome own, Chromosome other, Cuts cuts)
    : own_(std::move(own)), other_(std::move(other)), cuts_(cuts), child_(own_), marks_(own_.size()) {
  Pmx().cross(own_, other_, cuts_, repaired_);
  for (int position = 0; position < std::ssize(child_); ++position) {
    if (cuts_.holds(position)) {
      child_[position] = other_[position];
      marks_[position] = GeneMark::between_cuts;
    } else if (child_[position] != repaired_[position]) {
      marks_[position] = GeneMark::duplicate;
    }
  }
}

std::optional<int> RepairExercise::duplicate() const {
  const auto found = std::find(marks_.begin(), marks_.end(), GeneMark::duplicate);
  return found == marks_.end() ? std::nullopt : std::optional(static_cast<int>(found - marks_.begin()));
}

std::string RepairExercise::task() const {
  if (const std::optional<int> position = duplicate())
    return "The child has " + piece_name(piece_of(child_[*position])) +
           " twice. Press the gene of parent A that takes its place.";
  const bool was_repaired = std::count(marks_.begin(), marks_.end(), GeneMark::changed) > 0;
  return was_repaired ? "The child is whole." : "No piece stands twice, so nothing needs repair. Try other cuts.";
}

// Looks in parent B, and returns -1 if the piece is not there.
int RepairExercise::position_between_cuts(int piece) const {
  for (int position = cuts_.begin; position < cuts_.end; ++position) {
    if (piece_of(other_[position]) == piece) return position;
  }
  return -1;
}

std::string RepairExercise::mistake(int duplicate, int piece) const {
  // The pairs lead from the duplicate through pieces that came from parent B, to the one that is missing.
  for (int link = duplicate; position_between_cuts(link) >= 0;) {
    link = piece_of(own_[position_between_cuts(link)]);
    if (link == piece)
      return "Nearly: " + piece_name(piece) + " came from parent B too, and would stand twice. Follow its own pair on.";
  }
  const std::string hint =
      " Find " + piece_name(duplicate) + " between parent B's cuts, and see what parent A has there.";
  const bool is_in_child =
      std::any_of(child_.begin(), child_.end(), [piece](Gene gene) { return piece_of(gene) == piece; });
  return (is_in_child ? "No: the child has " + piece_name(piece) + " already."
                      : "No: " + piece_name(piece) + " is missing, but it is for another duplicate.") +
         hint;
}

std::string RepairExercise::try_piece(int piece) {
  const std::optional<int> position = duplicate();
  if (!position) return "";
  const int twice = piece_of(child_[*position]);
  if (piece != piece_of(repaired_[*position])) return mistake(twice, piece);
  child_[*position] = repaired_[*position];
  marks_[*position] = GeneMark::changed;
  return "Right: " + std::to_string(twice + 1) + " → " + std::to_string(piece + 1) + ".";
}

}  // namespace lowline
