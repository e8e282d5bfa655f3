#pragma once

#include <algorithm>
#include <cmath>

#include "shell/ui/geometry.hpp"
#include "shell/ui/theme.hpp"

namespace lowline::ui {

// While one lives, drawing goes over all else, and is not clipped: for what travels from one panel to another.
class Foreground {
 public:
  Foreground() { ++depth; }
  Foreground(const Foreground&) = delete;
  ~Foreground() { --depth; }

  static inline int depth = 0;
};

inline ImDrawList& pen() {
  return Foreground::depth > 0 ? *ImGui::GetForegroundDrawList() : *ImGui::GetWindowDrawList();
}

// To the nearest device pixel, which keeps edges sharp at any density.
inline float snap(float position) { return std::round(position * display().density) / display().density; }
Rect snap(Rect rect);
// One pixel, or as near to it as whole device pixels get.
inline float hairline() { return std::max(1.F, std::floor(display().density)) / display().density; }

void fill(Rect rect, ImU32 colour, float rounding = 0);
// Inside the rectangle.
void outline(Rect rect, ImU32 colour, float rounding = 0, float thickness = hairline());
void card(Rect rect, ImU32 colour, ImU32 edge);
void dashed_line(float left, float right, float y, ImU32 colour);
// Diagonal lines, anchored at `origin` so that they move with what they mark.
void hatch(Rect rect, ImVec2 origin, ImU32 colour);

// Limits drawing while it lives.
class Clip {
 public:
  explicit Clip(Rect rect) { ImGui::PushClipRect(rect.min(), rect.max(), true); }
  Clip(const Clip&) = delete;
  ~Clip() { ImGui::PopClipRect(); }
};
Rect clip_rect();

// Turns what is drawn while it lives by a quarter about this point, so that text reads upward.
class QuarterTurn {
 public:
  explicit QuarterTurn(ImVec2 centre) : centre_(snap(centre.x), snap(centre.y)), first_vertex_(pen().VtxBuffer.Size) {}
  QuarterTurn(const QuarterTurn&) = delete;
  ~QuarterTurn();

  // The rectangle to draw into, for the drawing to end up in `rect`.
  static Rect lying(Rect rect) { return rect.centred(rect.height, rect.width); }

 private:
  ImVec2 centre_;
  int first_vertex_;
};

}  // namespace lowline::ui
