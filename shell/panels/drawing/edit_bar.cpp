#include <string>
#include <tuple>

#include "shell/panels/panels.hpp"
#include "shell/panels/tool_button.hpp"
#include "shell/state/carrying.hpp"
#include "shell/state/hand_edits.hpp"
#include "shell/ui/button_rows.hpp"
#include "shell/ui/prose.hpp"

namespace lowline::ui {

namespace {

// A step that changed the job itself was no move.
bool can_undo_move(const Work& work) {
  const auto& steps = work.open_job().undo;
  return !steps.empty() && packs_alike(steps.back().state.document.job, work.job()) && !work.state().moved.empty() &&
         steps.back().state.moved != work.state().moved;
}

std::string hint_for(const Viewer& viewer) {
  const PiecesInHand& hand = viewer.hand;
  if (hand.marked && hand.marked == hand.chosen) return "Choose the piece to swap it with.";
  if (hand.chosen) return chosen_piece_words(viewer) + (hand.marked ? ". Press Swap again." : "");
  return "Drag a piece, or press one and use these buttons.";
}

}  // namespace

void edit_bar(Viewer& viewer, Rect& room) {
  Rect column = room.inset(margin, 0);
  const bool has_piece = viewer.hand.chosen.has_value();
  ButtonRows rows(column);
  const auto square = [&] { return rows.place(control_height()); };
  if (button(square(), "Previous piece", {Look::plain, Icon::left, ""}))
    later([&viewer] { choose_next_piece(viewer, -1); });
  if (button(square(), "Next piece", {Look::plain, Icon::right, ""}))
    later([&viewer] { choose_next_piece(viewer, 1); });
  for (const auto& [name, arrow, edge] : {std::tuple("Move left", "←", Edge::left),
                                          {"Move right", "→", Edge::right},
                                          {"Move up", "↑", Edge::top},
                                          {"Move down", "↓", Edge::bottom}}) {
    if (button(square(), name, {.shown = arrow, .enabled = has_piece}))
      later([&viewer, towards = edge] { slide_piece(viewer, viewer.hand.edge_in_view(towards)); });
  }
  if (button(square(), "Undo move", {Look::plain, Icon::undo, "", can_undo_move(viewer.work)}))
    later([&viewer] { viewer.work.undo(); });
  tool_button(rows, "Turn", has_piece, [&viewer] { turn_piece(viewer); });
  tool_button(rows, "Swap", has_piece, [&viewer] { swap_piece(viewer); });
  if (viewer.job()->on_sheets) tool_button(rows, "To another sheet", has_piece, [&viewer] { send_piece_on(viewer); });
  label(column.cut_top(20), hint_for(viewer), caption(), "notice");
  room.cut_top(column.y - room.y);
}

}  // namespace lowline::ui
