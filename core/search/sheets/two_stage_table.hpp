#pragma once

#include <cstdint>
#include <map>
#include <utility>
#include <vector>

#include "core/search/common/sheet_problem.hpp"
#include "core/search/sheets/piece_sets.hpp"

namespace lowline {

// For every set of a small problem's pieces, the two-stage patterns of one sheet that no other beats: in the effort
// of sawing, in the band that is left beyond the strips, or in the largest leftover within them. Strips lie by falling
// thickness and their pieces by falling length, as tidy_up() would put them.
//
// It works in the job's own lengths, grown by the kerf, since a strip that fills the sheet exactly saves a cut.
class TwoStageTable {
 public:
  struct Entry {
    // Of all its strips, and of the last one.
    Length thickness = 0;
    Length last_thickness = 0;
    // The largest leftover within its strips, or 0 if that is too small to matter.
    Area leftover = 0;
    int effort = 0;
    // Strips of the other pieces could fill the rest of the sheet exactly.
    bool may_fit_exactly = false;
    // Its last step, in `steps_`.
    int step = -1;
  };

  // The strips lie side by side along `axis`: 0 is x. Leftovers within them matter from `least_leftover` on.
  TwoStageTable(const SheetProblem& problem, int bin, int axis, Area least_leftover);

  // Returns the work done.
  std::int64_t advance();
  bool ended() const { return has_strips_ && next_strip_ == strips_.size(); }

  int bin() const { return bin_; }
  // The set is a number from PieceSets.
  const std::vector<Entry>& entries_of(int set) const { return entries_[set]; }
  Area offcut_of(const Entry& entry) const;
  bool takes_one_rip(const Entry& entry) const;
  Pattern pattern_of(const Entry& entry) const;

 private:
  struct StripPiece {
    PlacedItem placed;
    Length length = 0;
    Length thickness = 0;
  };
  struct Strip {
    int set = PieceSets::none;
    Length thickness = 0;
    Area leftover = 0;
    // Of taking it apart, once it is off the sheet.
    int effort = 0;
    std::vector<StripPiece> pieces;
  };
  struct Step {
    int strip = 0;
    int before = -1;
  };
  // The keys are a set of pieces and a strip's thickness.
  using BestStrips = std::map<std::pair<int, Length>, std::vector<Strip>>;

  std::vector<StripPiece> pieces_by_falling_length() const;
  void list_strips(std::size_t first_choice, Length length, Strip& strip, BestStrips& best);
  void rate_strip(Length length, Strip& strip) const;
  Area leftover_of(Length length, Length thickness) const;
  void add_strip(int index);
  void list_sums_of_thicknesses();
  bool keep_unless_beaten(int set, const Entry& entry);

  const SheetProblem& problem_;
  PieceSets sets_;
  int bin_;
  int axis_;
  Area least_leftover_;
  Length kerf_ = 0;
  // Along a strip, and across all strips.
  Length room_along_ = 0;
  Length room_across_ = 0;

  std::vector<StripPiece> choices_;
  // By set: each thickness that strips of its pieces could have together, in rising order.
  std::vector<std::vector<Length>> sums_;
  std::vector<Strip> strips_;
  bool has_strips_ = false;
  std::size_t next_strip_ = 0;
  std::vector<std::vector<Entry>> entries_;
  std::vector<Step> steps_;
  std::int64_t work_ = 0;
};

}  // namespace lowline
