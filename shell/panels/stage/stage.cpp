#include <algorithm>
#include <string>

#include "shell/panels/evolve/chromosome.hpp"
#include "shell/panels/evolve/narration.hpp"
#include "shell/panels/panels.hpp"
#include "shell/state/hand_edits.hpp"
#include "shell/state/keys.hpp"
#include "shell/state/opening.hpp"
#include "shell/state/stock_offer.hpp"
#include "shell/ui/containers.hpp"
#include "shell/ui/mirror.hpp"
#include "shell/ui/paint.hpp"
#include "shell/ui/prose.hpp"
#include "shell/ui/widgets.hpp"

namespace lowline::ui {

namespace {

// On a phone that is held sideways, rows of controls would leave the drawing no height.
StageRoom room_in(Rect rect) {
  constexpr float controls_width = 380;
  constexpr float least_drawing_width = 240;
  if (rect.height >= 400 || rect.width < std::max(560.F, 1.8F * rect.height)) return {rect};
  const Rect beside = rect.cut_right(std::min(controls_width, rect.width - least_drawing_width));
  return {rect.inset(0, 4), beside};
}

}  // namespace

void view_tabs(App& app, Rect row) {
  if (const auto chosen =
          tabs(row, "Views of the run", {"Layout", "Population", "Origin", "Placing", "Charts", "Family"},
               static_cast<int>(app.screen.view))) {
    app.later([&app, chosen] { app.screen.view = static_cast<View>(*chosen); });
  }
}

void run_view(App& app, StageRoom room) {
  const Rect rect = room.drawing;
  const View view = app.screen.view;
  if (view == View::charts && app.playback.view()) return charts_view(app, rect);
  if (view == View::layout || !app.playback.view() || app.job().piece_count() == 0) return layout_view(app, room);
  if (app.inspector.empty()) {
    Rect column = rect.inset(margin);
    const char* words = app.playback.seeking() ? "Working…"
                        : !app.playback.view()->population.empty()
                            ? "This layout is not one of this generation's. Press Step to go on with the run."
                            : "Only a run of up to a million genes a generation can be looked into.";
    return paragraph(column, words, {Face::body, theme().muted});
  }
  if (view == View::family) return family_view(app, rect);
  (view == View::population ? population_view : view == View::origin ? origin_view : placing_view)(app, rect);
}

void stage(App& app, Rect rect, bool alone) {
  const Region region("region", "Layout", rect);
  const bool compares = app.screen.mode == Mode::compare;
  StageRoom room = compares ? StageRoom{rect} : room_in(rect);
  Rect& controls = room.controls();
  status_bar(app, controls, display().touch ? 60 : 52);
  controls.cut_top(4);
  if (compares) return results_view(app, room.drawing);
  unplaced_note(app, room.drawing);
  const bool genetic = suits_genetic_methods(app.job()) && !app.screen.shows_edit_tools();
  const Rect playback = controls.cut_bottom(genetic ? control_height() + 20 : gap);
  if (genetic && app.screen.mode == Mode::evolve) {
    view_tabs(app, controls.cut_top(control_height(), 6).inset(margin, 0));
    const Region panel("tabpanel", "Views of the run", rect);
    if (shows_placing(app)) {
      Rect words = controls.cut_top((controls.width < 500 ? 3 : 2) * line_height() + 4).inset(margin, 2);
      narrate(app, words, run_sentence(app), Face::body);
    }
    const View view = app.screen.view;
    if (alone && controls.height > 400 && is_first_screen(app)) {
      welcome_card(app, controls.cut_bottom(controls.width < 360 ? 170 : 148, gap).inset(gap, 0));
    } else if (view == View::layout || view == View::population || view == View::placing) {
      const bool has_room_for_tools = controls.height >= 340;
      chromosome_editor(app, controls, controls.height < 520 ? 2.5F : 4.5F, has_room_for_tools);
    }
    run_view(app, room);
  } else {
    layout_view(app, room);
  }
  if (genetic) transport(app, playback);
}

}  // namespace lowline::ui
