#pragma once

#include <limits>
#include <span>

#include "core/model/layout.hpp"
#include "shell/panels/drawing/lettering.hpp"
#include "shell/ui/geometry.hpp"

namespace lowline::ui {

// This maps a sheet's lengths to the page.
struct Projection {
  // Of the sheet's origin: its bottom left corner, or its top left once it is turned.
  double x = 0;
  double y = 0;
  // Pixels a millionth.
  double scale = 1;
  // A quarter clockwise.
  bool turned = false;
  // A bar has no width, and is drawn so many pixels thick. It is always turned.
  float bar_thickness = 0;

  // Cut off far outside the page, where floats would lose whole pixels.
  Rect of(const Box& of_sheet) const;
  bool covers(const Box& box, ImVec2 point) const { return of(box).contains(point); }
  // The other way round. The box has no size.
  Box point_at(ImVec2 point) const;
  // How near a dragged piece must come to a stop. A finger is less exact than a mouse.
  Length snapping_reach() const;

  // Stands a size on the bottom of a rectangle, as large as it fits.
  static Projection fitting(Rect rect, Length width, Length height);
  // Lays a stretch of a bar along the rectangle, from its left end. `length` would fill it.
  static Projection along_bar(Rect rect, Length from, Length length);
  // Puts the middle of the box on this point.
  static Projection centring(const Box& box, ImVec2 point, double scale, bool turned);
};

struct SheetStyle {
  // Sizes, labels and hatching.
  bool detailed = true;
  // How many of the placements to draw.
  std::size_t pieces = std::numeric_limits<std::size_t>::max();
  // A row whose pieces stand out.
  int lit_part = -1;
  // By placement: its piece in the genes, whose number it then carries; and where it is while it moves. Either may be
  // empty.
  std::span<const int> numbers;
  std::span<const Box> boxes;
};

void draw_ground(const Projection& projection, const Sheet& sheet, bool hatched);
void draw_pieces(const Job& job, const Projection& projection, const Sheet& sheet, const SheetStyle& style = {});
// Letters the pieces at this height again, each on its own colour, so that a line there passes behind their words.
void letter_over_line(const Job& job, const Projection& projection, const Sheet& sheet, const SheetStyle& style,
                      Length height);
// One piece without its lettering. Its right and bottom lines are shared with its neighbours.
void draw_blank_piece(Rect rect, ImU32 colour);

void draw_defects(const Projection& projection, const std::vector<Box>& defects);
// A frame around each matched set, with its name.
void draw_matched_sets(const Job& job, const Projection& projection, const Sheet& sheet);

// Marks one piece.
void draw_ring(Rect rect);

// All strips side by side, at the scale at which `height` fills the rectangle.
void draw_thumbnail(const Job& job, const Layout& layout, Rect rect, Length height);
Length tallest_sheet(const Layout& layout);

}  // namespace lowline::ui
