#include <string>
#include <tuple>

#include "shell/panels/panels.hpp"
#include "shell/panels/tool_button.hpp"
#include "shell/state/hand_edits.hpp"
#include "shell/ui/button_rows.hpp"
#include "shell/ui/prose.hpp"

namespace lowline::ui {

namespace {

std::string hint_for(const Stage& stage) {
  const PiecesInHand& hand = stage.hand;
  if (hand.marked && hand.marked == hand.chosen) return "Choose the piece to swap it with.";
  if (hand.chosen) return chosen_piece_words(stage) + (hand.marked ? ". Press Swap again." : "");
  return "Drag a piece, or press one and use these buttons.";
}

}  // namespace

void edit_bar(Stage& stage, Rect& room) {
  Rect column = room.inset(margin, 0);
  const bool has_piece = stage.hand.chosen.has_value();
  ButtonRows rows(column);
  const auto square = [&] { return rows.place(control_height()); };
  if (button(square(), "Previous piece", {Look::plain, Icon::left, ""}))
    later([&stage] { choose_next_piece(stage, -1); });
  if (button(square(), "Next piece", {Look::plain, Icon::right, ""})) later([&stage] { choose_next_piece(stage, 1); });
  for (const auto& [name, arrow, edge] : {std::tuple("Move left", "←", Edge::left),
                                          {"Move right", "→", Edge::right},
                                          {"Move up", "↑", Edge::top},
                                          {"Move down", "↓", Edge::bottom}}) {
    if (button(square(), name, {.shown = arrow, .enabled = has_piece}))
      later([&stage, towards = edge] { slide_piece(stage, stage.hand.edge_in_view(towards)); });
  }
  if (button(square(), "Undo move", {Look::plain, Icon::undo, "", stage.work.can_undo()}))
    later([&stage] { stage.work.undo(); });
  tool_button(rows, "Turn", has_piece, [&stage] { turn_piece(stage); });
  tool_button(rows, "Swap", has_piece, [&stage] { swap_piece(stage); });
  if (stage.job()->on_sheets) tool_button(rows, "To another sheet", has_piece, [&stage] { send_piece_on(stage); });
  label(column.cut_top(20), hint_for(stage), caption(), "notice");
  room.cut_top(column.y - room.y);
}

}  // namespace lowline::ui
