#pragma once

#include "shell/panels/drawing/sheet_drawing.hpp"

namespace lowline::ui {

// The room that it takes beside a roll.
inline constexpr float ruler_size = 22;

// Along the stretch of a roll that is shown: below it if it lies, and otherwise at its left.
void draw_ruler(const Job& job, const Projection& projection, const Box& shown);

}  // namespace lowline::ui
