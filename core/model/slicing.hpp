#pragma once

#include <optional>
#include <vector>

#include "core/model/layout.hpp"

namespace lowline {

// How edge-to-edge cuts take a rectangle apart, with every cut that can be made at each stage.
struct Slicing {
  static constexpr int waste = -1;
  static constexpr int group = -2;

  struct Slice {
    Box box;
    // The stage whose cuts free it, from 1.
    int depth = 1;
    // An index in the boxes, or `waste`, or `group` for one that is cut further.
    int content = waste;
  };

  // Whether the first stage's cuts run across the width, so that its slices lie one above another.
  bool stacked_first = true;
  // Each slice is followed by its own.
  std::vector<Slice> slices;
  // After so many stages, no two boxes share a slice. Trimming waste off a lone box is no stage.
  int stages = 0;

  bool stacked(int depth) const { return stacked_first == (depth % 2 == 1); }
};

// Nothing if such cuts cannot free every box. The boxes must not overlap.
std::optional<Slicing> slice(const Box& whole, const std::vector<Box>& boxes, bool stacked_first);

struct SlicingRules {
  // 0: any number.
  int most_stages = 0;
  FirstCut first_cut = FirstCut::any;
  bool prefers_cuts = false;
  // See Sheet::keeps_offcut.
  bool keeps_offcut = false;
};
inline SlicingRules slicing_rules(const Job& job) { return {job->max_stages, job->first_cut, job.prefers_cuts()}; }

// Of the directions to start in that keep to the rules, the one that is easier to saw, or has the larger leftover.
std::optional<Slicing> best_slicing(const Box& whole, const std::vector<Box>& boxes, const SlicingRules& rules);

// The area of its largest piece of waste. The slices must have grown by this kerf.
Area largest_leftover(const Slicing& slicing, Length kerf = 0);

// These boxes, grown by the kerf, in the sheet's room inside the trim, grown likewise.
std::optional<Slicing> slice_around(const Job& job, const Sheet& sheet, std::vector<Box> boxes);
// Slices the pieces of a sheet.
std::optional<Slicing> slice_sheet(const Job& job, const Sheet& sheet);

// The same, of a sheet that has passed the checker. Throws std::logic_error for any other.
Slicing slicing_of(const Job& job, const Sheet& sheet);

// The work of taking a sheet apart, once its trim is off.
struct Sawing {
  int stages = 0;
  // Each slice but the last of its group takes one.
  int cuts = 0;
  // The fence is set for the first cut of each group, and again whenever the next slice has another size.
  int settings = 0;

  // One stage is no easier than two: each piece is then trimmed by a cut of its own, and leaves a scrap.
  int counted_stages() const { return stages < 2 ? 2 : stages; }
  int effort() const { return cuts + settings; }
};
Sawing sawing_of(const Slicing& slicing);

}  // namespace lowline
