#include <algorithm>

#include "shell/panels/evolve/chromosome.hpp"
#include "shell/panels/evolve/narration.hpp"
#include "shell/panels/later.hpp"
#include "shell/panels/panels.hpp"
#include "shell/state/timeline.hpp"
#include "shell/ui/containers.hpp"
#include "shell/ui/prose.hpp"
#include "shell/ui/theme.hpp"
#include "shell/ui/widgets.hpp"

namespace lowline::ui {

void view_tabs(Stage& stage, Rect row) {
  if (const auto chosen =
          tabs(row, "Views of the run", {"Layout", "Population", "Origin", "Placing", "Charts", "Family"},
               static_cast<int>(stage.view.run_view))) {
    later([&stage, chosen] { stage.view.run_view = static_cast<RunView>(*chosen); });
  }
}

bool run_view_is_layout(const Stage& stage) {
  const RunView view = stage.view.run_view;
  return view == RunView::layout || !stage.playback.view() ||
         (view != RunView::charts && stage.job().piece_count() == 0);
}

void run_view(Stage& stage, FigureMemory& figure, Rect rect) {
  const RunView view = stage.view.run_view;
  if (run_view_is_layout(stage)) return layout_view(stage, figure, rect);
  if (view == RunView::charts) return charts_view(stage, rect);
  if (stage.inspector.empty()) {
    Rect column = rect.inset(margin);
    const char* words = stage.playback.seeking() ? "Working…"
                        : !stage.playback.view()->population.empty()
                            ? "This layout is not one of this generation's. Press Step to go on with the run."
                            : "Only a run of up to a million genes a generation can be looked into.";
    return paragraph(column, words, {Face::body, theme().muted});
  }
  if (view == RunView::family) return family_view(stage, rect);
  if (view == RunView::population) return population_view(stage, rect);
  if (view == RunView::origin) return origin_view(stage, figure.story, rect);
  placing_view(stage, figure.placing, rect);
}

namespace {

bool has_transport(Stage& stage) { return suits_genetic_methods(stage.job()) && stage.view.mode != Mode::edit; }
bool shows_run(Stage& stage) { return has_transport(stage) && stage.view.mode == Mode::evolve; }

// These cut their room off the top or the bottom.

void status_line(Stage& stage, Rect& room) {
  status_bar(stage, room, display().touch ? 60 : 52);
  room.cut_top(4);
}

Rect transport_room(Stage& stage, Rect& room) {
  return room.cut_bottom(has_transport(stage) ? control_height() + 20 : gap);
}

void run_tabs(Stage& stage, Rect& room) { view_tabs(stage, room.cut_top(control_height(), 6).inset(margin, 0)); }

void view_controls(Stage& stage, Rect& room, const Welcome& welcome) {
  if (shows_placing(stage)) {
    Rect words = room.cut_top((room.width < 500 ? 3 : 2) * line_height() + 4).inset(margin, 2);
    narrate(stage, words, run_sentence(stage), Face::body);
  }
  const RunView view = stage.view.run_view;
  if (welcome && room.height > 400) {
    welcome(room.cut_bottom(room.width < 360 ? 170 : 148, gap).inset(gap, 0));
  } else if (view == RunView::layout || view == RunView::population || view == RunView::placing) {
    const bool has_room_for_tools = room.height >= 340;
    chromosome_editor(stage, room, room.height < 520 ? 2.5F : 4.5F, has_room_for_tools);
  }
  if (run_view_is_layout(stage)) layout_controls(stage, room);
}

void controls_around_drawing(Stage& stage, FigureMemory& figure, Rect rect, const Welcome& welcome) {
  status_line(stage, rect);
  if (stage.view.mode == Mode::compare) return results_view(stage, rect);
  unplaced_note(stage, rect);
  const Rect playback = transport_room(stage, rect);
  if (shows_run(stage)) {
    run_tabs(stage, rect);
    const Region panel("tabpanel", "Views of the run", rect);
    view_controls(stage, rect, welcome);
    run_view(stage, figure, rect);
  } else {
    layout_controls(stage, rect);
    layout_view(stage, figure, rect);
  }
  if (has_transport(stage)) transport(stage, playback);
}

// They scroll if even the whole height is too little.
void column_of_controls(Stage& stage, Rect rect) {
  const Rect playback = transport_room(stage, rect);
  const float least_height = stage.view.mode == Mode::edit ? 310 : has_transport(stage) ? 190 : 200;
  {
    Scroller scroller("Controls of the layout", rect, 0);
    Rect column = scroller.content.cut_top(std::max(rect.height, least_height));
    status_line(stage, column);
    if (shows_run(stage)) {
      run_tabs(stage, column);
      view_controls(stage, column, nullptr);
    } else {
      layout_controls(stage, column);
    }
  }
  if (has_transport(stage)) transport(stage, playback);
}

void controls_beside_drawing(Stage& stage, FigureMemory& figure, Rect rect) {
  constexpr float controls_width = 380;
  constexpr float least_drawing_width = 240;
  column_of_controls(stage, rect.cut_right(std::min(controls_width, rect.width - least_drawing_width)));
  rect = rect.inset(0, 4);
  unplaced_note(stage, rect);
  if (!shows_run(stage)) return layout_view(stage, figure, rect);
  const Region panel("tabpanel", "Views of the run", rect);
  run_view(stage, figure, rect);
}

}  // namespace

void stage_panel(Stage& stage, FigureMemory& figure, Rect rect, const Welcome& welcome) {
  const Region region("region", "Layout", rect);
  // On a phone that is held sideways, rows of controls would leave the drawing no height.
  const bool is_low = rect.height < 400 && rect.width >= std::max(560.F, 1.8F * rect.height);
  if (is_low && stage.view.mode != Mode::compare) return controls_beside_drawing(stage, figure, rect);
  controls_around_drawing(stage, figure, rect, welcome);
}

}  // namespace lowline::ui
