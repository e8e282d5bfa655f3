#include "shell/state/keys.hpp"

#include "shell/state/hand_edits.hpp"
#include "shell/state/sawing.hpp"
#include "shell/state/sharing.hpp"
#include "shell/state/teaching.hpp"

namespace lowline {

namespace {

void escape(App& app) {
  Screen& screen = app.screen;
  if (app.stage.hand.drag) {
    app.stage.hand.drag.reset();
  } else if (screen.popover != Popover::none) {
    screen.popover = Popover::none;
  } else if (!app.messages.alert_shown().empty()) {
    app.messages.alert_shown().clear();
    app.stage.hand.refused.reset();
  } else if (app.stage.busy()) {
    app.stage.stop();
  } else {
    app.view.presenting = false;
    if (app.view.mode == Mode::saw || app.view.mode == Mode::edit) app.view.mode = Mode::pack;
  }
}

void press_editing_key(App& app, const std::string& name) {
  if (name == "ArrowLeft") slide_piece(app, app.stage.hand.edge_in_view(Edge::left));
  if (name == "ArrowRight") slide_piece(app, app.stage.hand.edge_in_view(Edge::right));
  if (name == "ArrowUp") slide_piece(app, app.stage.hand.edge_in_view(Edge::top));
  if (name == "ArrowDown") slide_piece(app, app.stage.hand.edge_in_view(Edge::bottom));
  if (name == "n" || name == "p") choose_next_piece(app, name == "n" ? 1 : -1);
  if (name == "r") turn_piece(app);
  if (name == "s") swap_piece(app);
  if (name == "m") send_piece_on(app);
}

void press_puzzle_key(Puzzle& puzzle, const std::string& name) {
  if (name == "ArrowLeft" || name == "ArrowRight") puzzle.nudge(name == "ArrowRight" ? 1 : -1);
  if (name == "r") puzzle.turn();
  if (name == "ArrowUp") puzzle.take_back();
  if (name == "Undo") puzzle.undo();
  if (name == "Redo") puzzle.redo();
}

}  // namespace

bool shows_placing(const App& app) {
  return app.view.mode == Mode::evolve && app.view.run_view == RunView::placing && !app.stage.inspector.empty();
}

void step(App& app, int by) {
  if (shows_placing(app)) {
    app.stage.inspector.next_moment_at.reset();
    return app.stage.inspector.go_to_moment(app.stage.inspector.moment_index() + by);
  }
  app.stage.evolve([by](Playback& playback) {
    const int target = playback.position() + by;
    if (playback.playing()) playback.stop();
    playback.seek(target);
  });
}

void play_or_pause(App& app) {
  if (app.stage.playback.playing()) {
    app.stage.pause();
  } else if (shows_placing(app)) {
    app.stage.inspector.play_or_pause(app.platform.now());
  } else {
    app.stage.evolve([](Playback& playback) { playback.play(); });
  }
}

void press_key(App& app, const std::string& name) {
  if (name == "Escape") return escape(app);
  if (name == "Print") return export_layout(app, "html", "");
  if (app.lesson && name == "PageDown")
    return shows_placing(app) && has_placing_to_show(app) ? step(app, 1) : go_on(app);
  if (app.lesson && name == "PageUp") return go_to_slide(app, app.lesson->slide - 1);
  if (app.puzzle) return press_puzzle_key(*app.puzzle, name);
  // It would change the page under a slide's words.
  if (name == "Undo" && !app.lesson) app.work.undo();
  if (name == "Redo" && !app.lesson) app.work.redo();
  const int by = name == "ArrowRight" || name == "PageDown" ? 1 : name == "ArrowLeft" || name == "PageUp" ? -1 : 0;
  if (app.view.mode == Mode::saw) return step_cut(app.view.saw, *app.stage.shown(), name == " " ? 1 : by);
  if (app.view.mode == Mode::edit) return press_editing_key(app, name);
  // A stray key must not replace the result of a search.
  if (app.view.mode != Mode::evolve) return;
  if (name == " ") play_or_pause(app);
  if (by != 0) step(app, by);
}

}  // namespace lowline
