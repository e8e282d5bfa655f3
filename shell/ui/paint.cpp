#include "shell/ui/paint.hpp"

namespace lowline::ui {

Rect snap(Rect rect) {
  const float x = snap(rect.x);
  const float y = snap(rect.y);
  return {x, y, snap(rect.right()) - x, snap(rect.bottom()) - y};
}

void fill(Rect rect, ImU32 colour, float rounding) {
  rect = snap(rect);
  if (rect.width > 0 && rect.height > 0) pen().AddRectFilled(rect.min(), rect.max(), colour, rounding);
}

void outline(Rect rect, ImU32 colour, float rounding, float thickness) {
  rect = snap(rect);
  if (rounding > 0) {
    const Rect middle = rect.inset(thickness / 2);
    pen().PathRect(middle.min(), middle.max(), rounding);
    pen().PathStroke(colour, ImDrawFlags_Closed, thickness);
    return;
  }
  for (const Rect side :
       {rect.cut_top(thickness), rect.cut_bottom(thickness), rect.cut_left(thickness), rect.cut_right(thickness)}) {
    fill(side, colour);
  }
}

void card(Rect rect, ImU32 colour, ImU32 edge) {
  fill(rect, colour, radius);
  outline(rect, edge, radius);
}

void dashed_line(float left, float right, float y, ImU32 colour) {
  const Rect clip = clip_rect();
  const float first = std::max(left, clip.x);
  const float last = std::min(right, clip.right());
  for (int dash = 0; first + dash * 10 < last; ++dash) {
    fill({first + dash * 10, y - 0.75F, std::min(6.F, last - first - dash * 10), 1.5F}, colour);
  }
}

void hatch(Rect rect, ImVec2 origin, ImU32 colour) {
  constexpr float spacing = 8;
  rect = rect.clipped(clip_rect());
  if (rect.width <= 0 || rect.height <= 0) return;
  // Along each line, x + y is constant.
  const float first = rect.x + rect.y + std::fmod(origin.x + origin.y - rect.x - rect.y, spacing);
  for (int line = 0; first + line * spacing < rect.right() + rect.bottom(); ++line) {
    const float sum = first + line * spacing;
    const float left = std::max(rect.x, sum - rect.bottom());
    const float right = std::min(rect.right(), sum - rect.y);
    if (left < right) pen().AddLine({left - 0.5F, sum - left - 0.5F}, {right - 0.5F, sum - right - 0.5F}, colour);
  }
}

Rect clip_rect() {
  const ImVec2 min = pen().GetClipRectMin();
  const ImVec2 size = pen().GetClipRectMax() - min;
  return {min.x, min.y, size.x, size.y};
}

QuarterTurn::~QuarterTurn() {
  for (int vertex = first_vertex_; vertex < pen().VtxBuffer.Size; ++vertex) {
    ImVec2& point = pen().VtxBuffer[vertex].pos;
    point = {centre_.x + (point.y - centre_.y), centre_.y - (point.x - centre_.x)};
  }
}

}  // namespace lowline::ui
