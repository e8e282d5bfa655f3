#pragma once

#include <imgui.h>

#include <algorithm>

namespace lowline::ui {

// The page is laid out by cutting strips off rectangles.
struct Rect {
  float x = 0;
  float y = 0;
  float width = 0;
  float height = 0;

  float right() const { return x + width; }
  float bottom() const { return y + height; }
  ImVec2 min() const { return {x, y}; }
  ImVec2 max() const { return {right(), bottom()}; }
  ImVec2 centre() const { return {x + width / 2, y + height / 2}; }
  bool contains(ImVec2 point) const { return point.x >= x && point.x < right() && point.y >= y && point.y < bottom(); }
  bool overlaps(Rect other) const {
    return other.x < right() && other.right() > x && other.y < bottom() && other.bottom() > y;
  }

  Rect inset(float across, float down) const { return {x + across, y + down, width - 2 * across, height - 2 * down}; }
  Rect inset(float margin) const { return inset(margin, margin); }
  Rect centred(float its_width, float its_height) const {
    return inset((width - its_width) / 2, (height - its_height) / 2);
  }
  Rect with_height(float its_height) const { return centred(width, its_height); }
  Rect clipped(Rect to) const {
    const float left = std::max(x, to.x);
    const float top = std::max(y, to.y);
    return {left, top, std::min(right(), to.right()) - left, std::min(bottom(), to.bottom()) - top};
  }

  // Each takes a strip off one side, and a gap after it.
  Rect cut_top(float size, float gap = 0) {
    const Rect strip{x, y, width, size};
    y += size + gap;
    height -= size + gap;
    return strip;
  }
  Rect cut_left(float size, float gap = 0) {
    const Rect strip{x, y, size, height};
    x += size + gap;
    width -= size + gap;
    return strip;
  }
  Rect cut_bottom(float size, float gap = 0) {
    height -= size + gap;
    return {x, bottom() + gap, width, size};
  }
  Rect cut_right(float size, float gap = 0) {
    width -= size + gap;
    return {right() + gap, y, size, height};
  }
};

}  // namespace lowline::ui
