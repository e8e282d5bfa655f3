#pragma once

#include "shell/panels/drawing/boards.hpp"
#include "shell/state/inspector.hpp"
#include "shell/state/viewer.hpp"

namespace lowline::ui {

// Rings the piece under the pointer, says what it is, and lights it in the other views.
void point_at_piece(Viewer& viewer, const BoardInView& board, bool clicked);
// Rings the pieces whose genes are selected or pointed at.
void ring_genes(const Inspector& inspector, const Shown& shown, const BoardInView& board);

}  // namespace lowline::ui
