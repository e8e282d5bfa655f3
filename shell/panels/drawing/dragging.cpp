#include "shell/panels/drawing/dragging.hpp"

#include <imgui_internal.h>

#include <algorithm>
#include <functional>
#include <utility>

#include "core/formats/exports/folding.hpp"
#include "shell/panels/later.hpp"
#include "shell/panels/row_colours.hpp"
#include "shell/state/hand_edits.hpp"
#include "shell/ui/paint.hpp"
#include "shell/ui/prose.hpp"

namespace lowline::ui {

namespace {

float distance_from_pointer(const BoardInView& board) {
  const Rect rect = board.projection.of(board.shown);
  return ImLengthSqr(ImGui::GetMousePos() - ImClamp(ImGui::GetMousePos(), rect.min(), rect.max()));
}

void take_hold(Viewer& viewer, const std::vector<BoardInView>& boards) {
  const Shown& shown = *viewer.shown();
  for (const BoardInView& board : boards) {
    const std::optional<PieceId> piece = piece_under_pointer(shown, board);
    if (!piece) continue;
    const Placement& placement = shown.layout.sheets[piece->sheet].placements[piece->index];
    const Box pointer = board.projection.point_at(ImGui::GetMousePos());
    viewer.hand.drag = {*piece, pointer.x - placement.x, pointer.y - placement.y};
  }
}

Move move_at_pointer(const Viewer& viewer, const std::vector<BoardInView>& boards) {
  const BoardInView& board = *std::min_element(boards.begin(), boards.end(), [](const auto& one, const auto& other) {
    return distance_from_pointer(one) < distance_from_pointer(other);
  });
  const PiecesInHand::Drag& drag = *viewer.hand.drag;
  const Box pointer = board.projection.point_at(ImGui::GetMousePos());
  return hand_of(viewer).drop(drag.piece, viewer.shown()->groups[board.group].sheet, pointer.x - drag.grip_x,
                              pointer.y - drag.grip_y, board.projection.snapping_reach());
}

// A folded strip shows each of its lengths on a board, and its last is open at the top.
void on_boards(const Shown& shown, const std::vector<BoardInView>& boards, int sheet, const Placement& placement,
               const std::function<void(Rect)>& draw) {
  const Box box = box_of(shown.job, placement);
  for (const BoardInView& board : boards) {
    if (shown.groups[board.group].sheet != sheet) continue;
    const Length bottom = board.shown.y > 0 ? std::max(box.y, board.shown.y) : box.y;
    const bool is_last = board.shown.top() >= shown.layout.sheets[sheet].height;
    const Length top = is_last ? box.top() : std::min(box.top(), board.shown.top());
    if (top > bottom) draw(board.projection.of({box.x, bottom, box.width, top - bottom}));
  }
}

void draw_move(const Shown& shown, const std::vector<BoardInView>& boards, const Move& move) {
  const auto placement_of = [&](PieceId piece) { return shown.layout.sheets[piece.sheet].placements[piece.index]; };
  const auto leave = [&](PieceId piece) {
    on_boards(shown, boards, piece.sheet, placement_of(piece),
              [](Rect rect) { fill(rect, faded(theme().sheet, 200)); });
  };
  const auto land = [&](PieceId piece, int sheet, const Placement& landing) {
    on_boards(shown, boards, sheet, landing, [&](Rect rect) {
      fill(rect, row_colour(landing.part, move.broken ? 150 : 255));
      if (move.broken) hatch(rect, rect.min(), refusal_red);
      if (shown.pieces.empty()) {
        draw_lettering(shown.job, landing, rect);
      } else {
        draw_piece_number(shown.job, shown.pieces[piece.sheet][piece.index], box_of(shown.job, landing), rect);
      }
      outline(rect.inset(-1), move.broken ? refusal_red : theme().accent, 0, 3);
    });
  };
  leave(move.piece);
  if (move.partner) leave(*move.partner);
  land(move.piece, move.sheet, move.landing);
  if (move.partner) land(*move.partner, move.piece.sheet, move.partner_landing);
  // In a swap between sheets, the obstacle may be on either.
  if (move.broken && move.broken->obstacle && (!move.partner || move.sheet == move.piece.sheet))
    on_boards(shown, boards, move.sheet, *move.broken->obstacle, [](Rect rect) { outline(rect, refusal_red, 0, 2); });
}

}  // namespace

std::optional<PieceId> piece_under_pointer(const Shown& shown, const BoardInView& board) {
  const ImVec2 pointer = ImGui::GetMousePos();
  if (!board.projection.covers(board.shown, pointer)) return std::nullopt;
  const int sheet = shown.groups[board.group].sheet;
  const std::vector<Placement>& placements = shown.layout.sheets[sheet].placements;
  for (int index = 0; index < std::ssize(placements); ++index) {
    if (board.projection.covers(box_of(shown.job, placements[index]), pointer)) return PieceId{sheet, index};
  }
  return std::nullopt;
}

void drag_pieces(Viewer& viewer, const std::vector<BoardInView>& boards, const Surface& touched, bool may_begin) {
  std::optional<PiecesInHand::Drag>& drag = viewer.hand.drag;
  if (touched.held && ImGui::IsMouseClicked(0) && may_begin && can_edit(viewer)) take_hold(viewer, boards);
  if (display().pinch != 1 || boards.empty()) drag.reset();
  if (!drag) return;
  if (!drag->moving && has_left_press()) {
    drag->moving = true;
    // No better layout may arrive under the hand.
    viewer.stop();
    viewer.hand.refused.reset();
  }
  // Several frames are run for each one that is painted.
  const bool has_moved = ImLengthSqr(ImGui::GetIO().MouseDelta) > 0;
  if (drag->moving && (has_moved || !drag->move) && ImGui::IsMousePosValid())
    drag->move = move_at_pointer(viewer, boards);
  if (touched.held) return;
  if (drag->move) {
    later([&viewer, move = *drag->move, shown = viewer.shown()] {
      if (viewer.shown() == shown) make_move(viewer, move);
    });
  } else if (viewer.view.mode == Mode::edit) {
    choose_piece(viewer, drag->piece);
  }
  later([&drag] { drag.reset(); });
}

void draw_hand(Viewer& viewer, const std::vector<BoardInView>& boards) {
  const Shown& shown = *viewer.shown();
  const std::optional<Move>& move = viewer.hand.drag ? viewer.hand.drag->move : viewer.hand.refused;
  if (move && (viewer.hand.drag || !viewer.messages.alert.empty())) draw_move(shown, boards, *move);
  if (viewer.hand.drag && move && move->broken) tooltip({rule_words(shown.job, *move->broken)});
  if (viewer.view.mode != Mode::edit || viewer.hand.drag) return;
  const auto mark = [&](PieceId piece, const std::function<void(Rect)>& draw) {
    on_boards(shown, boards, piece.sheet, shown.layout.sheets[piece.sheet].placements[piece.index], draw);
  };
  if (viewer.hand.marked) mark(*viewer.hand.marked, [](Rect rect) { outline(rect.inset(-1), theme().accent, 0, 4); });
  if (!viewer.hand.chosen) return;
  mark(*viewer.hand.chosen, draw_ring);
  for (const BoardInView& board : boards) {
    if (shown.groups[board.group].sheet == viewer.hand.chosen->sheet) viewer.hand.is_turned = board.projection.turned;
  }
}

}  // namespace lowline::ui
