#pragma once

#include "core/model/layout.hpp"
#include "shell/ui/geometry.hpp"

namespace lowline::ui {

// A part's number, name and size, or as much of them as fits. They run along a piece that is too narrow for them.
// `backing` is a colour to put behind each line, or 0.
void draw_lettering(const Job& job, const Placement& placement, Rect rect, ImU32 backing = 0);

// The number that the genes have for a piece, over its size.
void draw_piece_number(const Job& job, int piece, const Box& box, Rect rect, ImU32 backing = 0);

}  // namespace lowline::ui
