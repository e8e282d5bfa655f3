#include <algorithm>

#include "shell/panels/evolve/chromosome.hpp"
#include "shell/panels/evolve/narration.hpp"
#include "shell/panels/later.hpp"
#include "shell/panels/panels.hpp"
#include "shell/state/keys.hpp"
#include "shell/state/opening.hpp"
#include "shell/ui/containers.hpp"
#include "shell/ui/prose.hpp"
#include "shell/ui/theme.hpp"
#include "shell/ui/widgets.hpp"

namespace lowline::ui {

void view_tabs(App& app, Rect row) {
  if (const auto chosen =
          tabs(row, "Views of the run", {"Layout", "Population", "Origin", "Placing", "Charts", "Family"},
               static_cast<int>(app.view.run_view))) {
    later([&app, chosen] { app.view.run_view = static_cast<RunView>(*chosen); });
  }
}

bool run_view_is_layout(const App& app) {
  const RunView view = app.view.run_view;
  return view == RunView::layout || !app.stage.playback.view() ||
         (view != RunView::charts && app.job().piece_count() == 0);
}

void run_view(App& app, Rect rect) {
  const RunView view = app.view.run_view;
  if (run_view_is_layout(app)) return layout_view(app, rect);
  if (view == RunView::charts) return charts_view(app, rect);
  if (app.stage.inspector.empty()) {
    Rect column = rect.inset(margin);
    const char* words = app.stage.playback.seeking() ? "Working…"
                        : !app.stage.playback.view()->population.empty()
                            ? "This layout is not one of this generation's. Press Step to go on with the run."
                            : "Only a run of up to a million genes a generation can be looked into.";
    return paragraph(column, words, {Face::body, theme().muted});
  }
  if (view == RunView::family) return family_view(app, rect);
  (view == RunView::population ? population_view : view == RunView::origin ? origin_view : placing_view)(app, rect);
}

namespace {

bool has_transport(App& app) { return suits_genetic_methods(app.job()) && app.view.mode != Mode::edit; }
bool shows_run(App& app) { return has_transport(app) && app.view.mode == Mode::evolve; }

// These cut their room off the top or the bottom.

void status_line(App& app, Rect& room) {
  status_bar(app, room, display().touch ? 60 : 52);
  room.cut_top(4);
}

Rect transport_room(App& app, Rect& room) { return room.cut_bottom(has_transport(app) ? control_height() + 20 : gap); }

void run_tabs(App& app, Rect& room) { view_tabs(app, room.cut_top(control_height(), 6).inset(margin, 0)); }

void view_controls(App& app, Rect& room, bool alone) {
  if (shows_placing(app)) {
    Rect words = room.cut_top((room.width < 500 ? 3 : 2) * line_height() + 4).inset(margin, 2);
    narrate(app, words, run_sentence(app), Face::body);
  }
  const RunView view = app.view.run_view;
  if (alone && room.height > 400 && is_first_screen(app)) {
    welcome_card(app, room.cut_bottom(room.width < 360 ? 170 : 148, gap).inset(gap, 0));
  } else if (view == RunView::layout || view == RunView::population || view == RunView::placing) {
    const bool has_room_for_tools = room.height >= 340;
    chromosome_editor(app, room, room.height < 520 ? 2.5F : 4.5F, has_room_for_tools);
  }
  if (run_view_is_layout(app)) layout_controls(app, room);
}

void controls_around_drawing(App& app, Rect rect, bool alone) {
  status_line(app, rect);
  if (app.view.mode == Mode::compare) return results_view(app, rect);
  unplaced_note(app, rect);
  const Rect playback = transport_room(app, rect);
  if (shows_run(app)) {
    run_tabs(app, rect);
    const Region panel("tabpanel", "Views of the run", rect);
    view_controls(app, rect, alone);
    run_view(app, rect);
  } else {
    layout_controls(app, rect);
    layout_view(app, rect);
  }
  if (has_transport(app)) transport(app, playback);
}

// They scroll if even the whole height is too little.
void column_of_controls(App& app, Rect rect) {
  const Rect playback = transport_room(app, rect);
  const float least_height = app.view.mode == Mode::edit ? 310 : has_transport(app) ? 190 : 200;
  {
    Scroller scroller("Controls of the layout", rect, 0);
    Rect column = scroller.content.cut_top(std::max(rect.height, least_height));
    status_line(app, column);
    if (shows_run(app)) {
      run_tabs(app, column);
      view_controls(app, column, /*alone=*/false);
    } else {
      layout_controls(app, column);
    }
  }
  if (has_transport(app)) transport(app, playback);
}

void controls_beside_drawing(App& app, Rect rect) {
  constexpr float controls_width = 380;
  constexpr float least_drawing_width = 240;
  column_of_controls(app, rect.cut_right(std::min(controls_width, rect.width - least_drawing_width)));
  rect = rect.inset(0, 4);
  unplaced_note(app, rect);
  if (!shows_run(app)) return layout_view(app, rect);
  const Region panel("tabpanel", "Views of the run", rect);
  run_view(app, rect);
}

}  // namespace

void stage_panel(App& app, Rect rect, bool alone) {
  const Region region("region", "Layout", rect);
  // On a phone that is held sideways, rows of controls would leave the drawing no height.
  const bool is_low = rect.height < 400 && rect.width >= std::max(560.F, 1.8F * rect.height);
  if (is_low && app.view.mode != Mode::compare) return controls_beside_drawing(app, rect);
  controls_around_drawing(app, rect, alone);
}

}  // namespace lowline::ui
