#pragma once

#include <span>
#include <string>
#include <vector>

#include "core/model/job.hpp"

namespace lowline {

struct Placement {
  // An index in the job's parts.
  int part = 0;
  bool rotated = false;
  Length x = 0;
  Length y = 0;

  bool operator==(const Placement&) const = default;
};

// A sheet or a bar in use, or the used length of a strip or a roll. A bar stands upright, and has a width of 0.
struct Sheet {
  static constexpr int strip = -1;

  // An index in the job's stock, or `strip`.
  int stock = strip;
  Length width = 0;
  Length height = 0;
  std::vector<Placement> placements;
  // On a locked sheet: where pieces lay that have since left the list. They may be sawn already, so this is no offcut.
  std::vector<Box> emptied;
  // Where its cuts could start either way, they take the way that leaves the larger offcut, even if that takes more.
  bool keeps_offcut = false;

  bool is_bar() const { return width == 0; }
  bool operator==(const Sheet&) const = default;
};

// The best that the search found with fewer stages of cuts than its layout has.
struct StageChoice {
  int stages = 0;
  int sheets = 0;
  // This includes the trim cuts.
  int cuts = 0;
  // This is in the unit of Layout::cost_bound.
  std::int64_t cost = 0;

  bool operator==(const StageChoice&) const = default;
};

// What is not on a sheet is unplaced: see unplaced.hpp.
struct Layout {
  // The bars come last.
  std::vector<Sheet> sheets;
  // Proven: no layout is lower (strips: a length, summed over materials) or uses fewer sheets (a count).
  std::int64_t bound = 0;
  // Proven, on sheets: no layout costs less. It is in millionths of a price or an area; see cost.hpp.
  std::int64_t cost_bound = 0;
  // Those with fewer stages come first.
  std::vector<StageChoice> stage_choices;
  // It comes from the moment's search that follows an edit, and a full one may well do better.
  bool is_quick = false;
  // Proven: no layout uses fewer bars. The two bounds above leave the bars out.
  std::int64_t bar_bound = 0;

  bool operator==(const Layout&) const = default;
};

Box box_of(const Job& job, const Placement& placement);
// The boxes of its pieces, and then its emptied places.
std::vector<Box> taken_boxes(const Job& job, const Sheet& sheet);
const std::string& material_of(const Job& job, const Sheet& sheet);
Form form_of(const Job& job, const Sheet& sheet);
// These two go by the material of its pieces.
Length kerf_of(const Job& job, const Sheet& sheet);
Trims trims_of(const Job& job, const Sheet& sheet);
// Whether it is taken apart by cuts from edge to edge, as a bar always is.
inline bool has_cuts(const Job& job, const Sheet& sheet) { return job->guillotine || sheet.is_bar(); }
const std::vector<Box>& defects_of(const Job& job, const Sheet& sheet);
// What is left of the sheet once its trim is off.
Box trimmed_box(const Job& job, const Sheet& sheet);
Box trimmed_box(const Sheet& sheet, const Trims& trims);
// The length of strip that these placements use, with the trim.
Length used_length(const Job& job, const std::vector<Placement>& placements);

// The layout's sheets without the bars, and then the bars alone.
std::span<const Sheet> flat_sheets(const Layout& layout);
std::span<const Sheet> bars_of(const Layout& layout);
void put_bars_last(std::vector<Sheet>& sheets);

int placed_pieces(const Layout& layout);
// Summed over all sheets but the bars.
Length total_height(const Layout& layout);
Area parts_area(const Job& job, const Sheet& sheet);
// The parts' share of the sheets in use, from 0 to 1.
double utilisation(const Job& job, const Layout& layout);
// Gives the share of the bars' length that their pieces cover.
double bar_utilisation(const Job& job, const Layout& layout);

}  // namespace lowline
