#pragma once

#include <imgui.h>

#include <array>
#include <cstdint>

#include "core/formats/lists/measure.hpp"

namespace lowline::ui {

// What the user's system asks for, and how large the page is drawn.
struct Display {
  bool dark = false;
  bool reduced_motion = false;
  bool touch = false;
  // A phone's keypad for decimals has no slash or space, so number fields then ask for the whole keyboard.
  bool takes_fractions = false;
  // That of the browser's language.
  DecimalMark mark = DecimalMark::point;
  float zoom = 1;
  // Device pixels for each of the shell's.
  float density = 1;
  // A frame that only answers input skips what is costly to draw.
  bool painting = true;
  // Set during a frame by whatever is still moving.
  bool animating = false;
  // This is in seconds.
  double now = 0;
  // How far two fingers have spread since the last frame.
  float pinch = 1;
};
Display& display();

struct Theme {
  ImU32 page, panel, field, hover, line, edge;
  ImU32 ink, muted, accent, on_accent, accent_soft;
  ImU32 danger, danger_soft, warning, warning_soft, sheet, hatch;
  // For the lines of charts, and the sources of a generation.
  std::array<ImU32, 5> series;
};
const Theme& theme();

constexpr ImU32 rgb(std::uint32_t colour, std::uint32_t alpha = 255) {
  return IM_COL32(colour >> 16U & 255U, colour >> 8U & 255U, colour & 255U, alpha);
}
constexpr ImU32 faded(ImU32 colour, std::uint32_t alpha) {
  return (colour & ~IM_COL32_A_MASK) | alpha << IM_COL32_A_SHIFT;
}

// Parts keep their light colours in both themes, so what is drawn on them does too.
inline constexpr ImU32 part_ink = rgb(0x161B26);

inline constexpr ImU32 part_mark = rgb(0x2457D6);
inline constexpr ImU32 refusal_red = rgb(0xB3261E);

inline constexpr float margin = 16;
inline constexpr float gap = 8;
inline constexpr float radius = 7;
// Phones do not reliably print a page from within another, but they do print a file.
inline bool can_print() { return !display().touch; }

inline float control_height() { return display().touch ? 44 : 30; }

}  // namespace lowline::ui
