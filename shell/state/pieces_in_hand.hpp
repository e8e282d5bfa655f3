#pragma once

#include <array>
#include <optional>

#include "core/editing/moves.hpp"
#include "core/model/job.hpp"

namespace lowline {

// The pieces that the user has hold of. They are of the layout shown, and go with it.
struct PiecesInHand {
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

  std::optional<PieceId> chosen;
  // The first of two to swap.
  std::optional<PieceId> marked;
  std::optional<Move> refused;
  std::optional<Drag> drag;
  // The chosen piece's sheet is drawn a quarter clockwise.
  bool is_turned = false;

  // The edge of the chosen piece's sheet that lies in this direction on the page.
  Edge edge_in_view(Edge on_page) const {
    // The entries are for left, right, bottom and top.
    constexpr std::array when_turned{Edge::bottom, Edge::top, Edge::right, Edge::left};
    return is_turned ? when_turned[static_cast<int>(on_page)] : on_page;
  }
};

}  // namespace lowline
