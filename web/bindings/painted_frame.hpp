#pragma once

#include <imgui.h>

#include <string>

namespace lowline {

// Remembers what is on the canvas. Most frames, such as those of a moving pointer, would paint the same again.
class PaintedFrame {
 public:
  // Returns whether this frame differs from the last one that was given.
  bool take(const ImDrawData& frame, ImU32 background);
  // The canvas has been cleared, or a texture has changed.
  void forget() { painted_.clear(); }

 private:
  std::string painted_;
  std::string next_;
};

}  // namespace lowline
