#include <string>
#include <tuple>

#include "shell/panels/panels.hpp"
#include "shell/panels/tool_button.hpp"
#include "shell/state/hand_edits.hpp"
#include "shell/ui/button_rows.hpp"
#include "shell/ui/prose.hpp"

namespace lowline::ui {

namespace {

std::string hint_for(const App& app) {
  const PiecesInHand& hand = app.stage.hand;
  if (hand.marked && hand.marked == hand.chosen) return "Choose the piece to swap it with.";
  if (hand.chosen) return chosen_piece_words(app) + (hand.marked ? ". Press Swap again." : "");
  return "Drag a piece, or press one and use these buttons.";
}

}  // namespace

void edit_bar(App& app, Rect& room) {
  Rect column = room.inset(margin, 0);
  const bool has_piece = app.stage.hand.chosen.has_value();
  ButtonRows rows(column);
  const auto square = [&] { return rows.place(control_height()); };
  if (button(square(), "Previous piece", {Look::plain, Icon::left, ""})) later([&app] { choose_next_piece(app, -1); });
  if (button(square(), "Next piece", {Look::plain, Icon::right, ""})) later([&app] { choose_next_piece(app, 1); });
  for (const auto& [name, arrow, edge] : {std::tuple("Move left", "←", Edge::left),
                                          {"Move right", "→", Edge::right},
                                          {"Move up", "↑", Edge::top},
                                          {"Move down", "↓", Edge::bottom}}) {
    if (button(square(), name, {.shown = arrow, .enabled = has_piece}))
      later([&app, towards = edge] { slide_piece(app, app.stage.hand.edge_in_view(towards)); });
  }
  if (button(square(), "Undo move", {Look::plain, Icon::undo, "", app.work.can_undo()}))
    later([&app] { app.work.undo(); });
  tool_button(app, rows, "Turn", has_piece, turn_piece);
  tool_button(app, rows, "Swap", has_piece, swap_piece);
  if (app.job()->on_sheets) tool_button(app, rows, "To another sheet", has_piece, send_piece_on);
  label(column.cut_top(20), hint_for(app), caption(), "notice");
  room.cut_top(column.y - room.y);
}

}  // namespace lowline::ui
