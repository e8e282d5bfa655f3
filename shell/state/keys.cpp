#include "shell/state/keys.hpp"

#include "shell/state/downloads.hpp"
#include "shell/state/hand_edits.hpp"
#include "shell/state/sawing.hpp"
#include "shell/state/teaching.hpp"
#include "shell/state/timeline.hpp"

namespace lowline {

namespace {

void escape(App& app) {
  Screen& screen = app.screen;
  if (app.viewer.hand.drag) {
    app.viewer.hand.drag.reset();
  } else if (screen.popover != Popover::none) {
    screen.popover = Popover::none;
  } else if (!app.messages.alert_shown().empty()) {
    app.messages.alert_shown().clear();
    app.viewer.hand.refused.reset();
  } else if (app.viewer.busy()) {
    app.viewer.stop();
  } else {
    app.view.presenting = false;
    if (app.view.mode == Mode::saw || app.view.mode == Mode::edit) app.view.mode = Mode::pack;
  }
}

void press_editing_key(App& app, const std::string& name) {
  if (name == "ArrowLeft") slide_piece(app.viewer, app.viewer.hand.edge_in_view(Edge::left));
  if (name == "ArrowRight") slide_piece(app.viewer, app.viewer.hand.edge_in_view(Edge::right));
  if (name == "ArrowUp") slide_piece(app.viewer, app.viewer.hand.edge_in_view(Edge::top));
  if (name == "ArrowDown") slide_piece(app.viewer, app.viewer.hand.edge_in_view(Edge::bottom));
  if (name == "n" || name == "p") choose_next_piece(app.viewer, name == "n" ? 1 : -1);
  if (name == "r") turn_piece(app.viewer);
  if (name == "s") swap_piece(app.viewer);
  if (name == "m") send_piece_on(app.viewer);
}

void press_puzzle_key(Puzzle& puzzle, const std::string& name) {
  if (name == "ArrowLeft" || name == "ArrowRight") puzzle.nudge(name == "ArrowRight" ? 1 : -1);
  if (name == "r") puzzle.turn();
  if (name == "ArrowUp") puzzle.take_back();
  if (name == "Undo") puzzle.undo();
  if (name == "Redo") puzzle.redo();
}

}  // namespace

void press_key(App& app, const std::string& name) {
  if (name == "Escape") return escape(app);
  if (name == "Print") return export_layout(app.viewer, app.screen, "html", "");
  if (app.screen.popover == Popover::lesson && name == "Undo" && app.lesson_draft.can_undo())
    return app.lesson_draft.undo();
  if (app.classroom.lesson && name == "PageDown") return click_on(app.classroom);
  if (app.classroom.lesson && name == "PageUp") return click_back(app.classroom);
  if (app.classroom.puzzle) return press_puzzle_key(*app.classroom.puzzle, name);
  // It would change the page under a slide's words.
  if (name == "Undo" && !app.classroom.lesson) app.work.undo();
  if (name == "Redo" && !app.classroom.lesson) app.work.redo();
  const int by = name == "ArrowRight" || name == "PageDown" ? 1 : name == "ArrowLeft" || name == "PageUp" ? -1 : 0;
  if (app.view.mode == Mode::saw) return step_cut(app.view.saw, *app.viewer.shown(), name == " " ? 1 : by);
  if (app.view.mode == Mode::edit) return press_editing_key(app, name);
  // A stray key must not replace the result of a search.
  if (app.view.mode != Mode::evolve) return;
  if (name == " ") play_or_pause(app.viewer);
  if (by != 0) step(app.viewer, by);
}

}  // namespace lowline
