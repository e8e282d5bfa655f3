#pragma once

#include <functional>
#include <string>

#include "shell/ui/geometry.hpp"

namespace lowline::ui {

// Each of these holds what is drawn while it lives.

// A landmark or group for screen readers.
class Region {
 public:
  Region(const char* role, const std::string& name, Rect rect);
  Region(const Region&) = delete;
  ~Region();
};

// Lies over what was drawn before it, and takes the pointer from that.
class Layer {
 public:
  Layer(const std::string& name, Rect rect);
  Layer(const Layer&) = delete;
  ~Layer();
};

// The browser does the scrolling. Cut rows off `content`; what was cut in all is the height that scrolls.
class Scroller {
 public:
  Scroller(const std::string& name, Rect rect, float padding);
  Scroller(const Scroller&) = delete;
  ~Scroller();  // NOLINT(bugprone-exception-escape)

  // Cuts `count` rows off the content, and calls `draw` for those in sight or next to it. The row `kept` is drawn
  // wherever it is, so that it keeps the focus.
  void rows(int count, float height, const std::function<void(int row, Rect rect)>& draw, int kept = -1);
  void scroll_to(float offset) const;
  // Scrolls no further than it must to show this stretch of the content.
  void reveal(float top, float height) const;
  float used() const { return content.y - top_; }

  Rect content;

 private:
  Rect rect_;
  Layer layer_;
  int id_;
  float top_;
};

// A raised card with a shadow.
void draw_raised(Rect rect, ImU32 colour, ImU32 edge);

}  // namespace lowline::ui
