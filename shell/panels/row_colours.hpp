#pragma once

#include <cstdint>
#include <span>

#include "core/formats/exports/palette.hpp"
#include "shell/ui/theme.hpp"

namespace lowline::ui {

// The colours that the layout in view has for its rows. They are set before each frame.
inline std::span<const std::uint32_t> row_colours;

inline ImU32 row_colour(int row, std::uint32_t alpha = 255) {
  return rgb(row < std::ssize(row_colours) ? row_colours[row] : part_colour(row), alpha);
}

}  // namespace lowline::ui
