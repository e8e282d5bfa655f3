#pragma once

#include <optional>
#include <vector>

#include "shell/panels/drawing/boards.hpp"
#include "shell/state/viewer.hpp"
#include "shell/ui/widgets.hpp"

namespace lowline::ui {

std::optional<PieceId> piece_under_pointer(const Shown& shown, const BoardInView& board);

// Takes hold of the piece under a press, where `may_begin`, follows the pointer, and makes the move when it is let go.
void drag_pieces(Viewer& viewer, const std::vector<BoardInView>& boards, const Surface& touched, bool may_begin);

// The chosen piece, where a drag would land, and a move that was refused.
void draw_hand(Viewer& viewer, const std::vector<BoardInView>& boards);

}  // namespace lowline::ui
