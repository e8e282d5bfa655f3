#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>

#include "core/editing/moves.hpp"
#include "core/formats/lesson.hpp"
#include "core/model/banding.hpp"
#include "shell/state/row_order.hpp"

namespace lowline {

enum class Popover : std::uint8_t { none, examples, share, exports, help, reading, recent, typing, edges, lesson };

// Which parts of the page are showing. None of it belongs to the job.
struct Screen {
  Mode mode = Mode::evolve;
  RunView view = RunView::layout;
  Pane pane = Pane::layout;
  Popover popover = Popover::none;
  bool presenting = false;
  // One cut fills the page.
  bool at_saw = false;
  // The group of equal sheets that is shown large, or -1 for all; and how many of its cuts are made.
  int sheet = -1;
  int cuts_made = 0;
  // Whether the saw's settings are unfolded. Unset, they are if the job uses any.
  std::optional<bool> shows_more;
  RowOrder row_order;
  // The part whose edges are being set, and the band that a press puts on.
  int banded_part = 0;
  std::string band{plain_band};
  // The tools for moving pieces are out.
  bool editing = false;
  // It is of the layout shown, and goes with it.
  struct InHand {
    std::optional<PieceId> chosen;
    // The first of two to swap.
    std::optional<PieceId> marked;
    std::optional<Move> refused;
  } hand;
  // The chosen piece's sheet is drawn a quarter clockwise.
  bool hand_is_turned = false;
  struct Drag {
    // In a puzzle, the index is the piece's number.
    PieceId piece;
    // Where it is held, from its own origin.
    Length grip_x = 0;
    Length grip_y = 0;
    // Until the pointer has moved, it is only a press.
    bool moving = false;
    std::optional<Move> move;
  };
  std::optional<Drag> drag;
  struct Shared {
    // Empty if the job is too large for a link.
    std::string link;
    bool copied = false;
    // A byte for each module, row by row.
    std::string qr_code;
  } shared;
  // The lesson that was shared, if it was not the job.
  std::optional<Lesson> shared_lesson;

  bool shows_edit_tools() const { return editing && mode == Mode::pack && !presenting; }
};

// The edge of the chosen piece's sheet that lies in this direction on the page.
inline Edge edge_in_view(const Screen& screen, Edge on_page) {
  // By Edge: left, right, bottom, top.
  constexpr std::array when_turned{Edge::bottom, Edge::top, Edge::right, Edge::left};
  return screen.hand_is_turned ? when_turned[static_cast<int>(on_page)] : on_page;
}

}  // namespace lowline
