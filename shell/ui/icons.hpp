#pragma once

#include <cstdint>

#include "shell/ui/geometry.hpp"

namespace lowline::ui {

enum class Icon : std::uint8_t {
  none,
  play,
  pause,
  step,
  back,
  stop,
  plus,
  minus,
  close,
  check,
  down,
  left,
  right,
  undo,
  redo,
  fit,
  open,
  share,
  save,
  help,
  lock
};

// 16 pixels square, around the point.
void draw_icon(Icon icon, ImVec2 centre, ImU32 colour);

}  // namespace lowline::ui
