#include <algorithm>

#include "shell/panels/later.hpp"
#include "shell/panels/learn/chromosome.hpp"
#include "shell/panels/learn/narration.hpp"
#include "shell/panels/panels.hpp"
#include "shell/state/timeline.hpp"
#include "shell/ui/containers.hpp"
#include "shell/ui/prose.hpp"
#include "shell/ui/theme.hpp"
#include "shell/ui/widgets.hpp"

namespace lowline::ui {

void view_tabs(Viewer& viewer, Rect row) {
  if (const auto chosen =
          tabs(row, "Views of the run", {"Layout", "Population", "Origin", "Placing", "Charts", "Family"},
               static_cast<int>(viewer.view.run_view))) {
    later([&viewer, chosen] { viewer.view.run_view = static_cast<RunView>(*chosen); });
  }
}

bool run_view_is_layout(const Viewer& viewer) {
  const RunView view = viewer.view.run_view;
  return view == RunView::layout || !viewer.playback.view() ||
         (view != RunView::charts && viewer.job().piece_count() == 0);
}

void run_view(Viewer& viewer, FigureMemory& figure, Rect rect) {
  const RunView view = viewer.view.run_view;
  if (run_view_is_layout(viewer)) return layout_view(viewer, figure, rect);
  if (view == RunView::charts) return charts_view(viewer, rect);
  if (viewer.inspector.empty()) {
    Rect column = rect.inset(margin);
    const char* words = viewer.playback.seeking() ? "Working…"
                        : !viewer.playback.view()->population.empty()
                            ? "This layout is not one of this generation's. Press Step to go on with the run."
                            : "Only a run of up to a million genes a generation can be looked into.";
    return paragraph(column, words, {Face::body, theme().muted});
  }
  if (view == RunView::family) return family_view(viewer, rect);
  if (view == RunView::population) return population_view(viewer, rect);
  if (view == RunView::origin) return origin_view(viewer, figure.story, rect);
  placing_view(viewer, figure.placing, rect);
}

namespace {

bool has_transport(Viewer& viewer) { return suits_genetic_methods(viewer.job()) && viewer.view.mode != Mode::edit; }
bool shows_run(Viewer& viewer) { return has_transport(viewer) && viewer.view.mode == Mode::evolve; }

// These cut their room off the top or the bottom.

void status_line(Viewer& viewer, Rect& room) {
  status_bar(viewer, room, display().touch ? 60 : 52);
  room.cut_top(4);
}

Rect transport_room(Viewer& viewer, Rect& room) {
  return room.cut_bottom(has_transport(viewer) ? control_height() + 20 : gap);
}

void run_tabs(Viewer& viewer, Rect& room) { view_tabs(viewer, room.cut_top(control_height(), 6).inset(margin, 0)); }

void view_controls(Viewer& viewer, Rect& room, const Welcome& welcome) {
  if (shows_placing(viewer)) {
    Rect words = room.cut_top((room.width < 500 ? 3 : 2) * line_height() + 4).inset(margin, 2);
    narrate(viewer, words, run_sentence(viewer), Face::body);
  }
  const RunView view = viewer.view.run_view;
  if (welcome && room.height > 400) {
    welcome(room.cut_bottom(room.width < 360 ? 170 : 148, gap).inset(gap, 0));
  } else if (view == RunView::layout || view == RunView::population || view == RunView::placing) {
    const bool has_room_for_tools = room.height >= 340;
    chromosome_editor(viewer, room, room.height < 520 ? 2.5F : 4.5F, has_room_for_tools);
  }
  if (run_view_is_layout(viewer)) layout_controls(viewer, room);
}

void controls_around_drawing(Viewer& viewer, FigureMemory& figure, Rect rect, const Welcome& welcome) {
  status_line(viewer, rect);
  if (viewer.view.mode == Mode::compare) return results_view(viewer, rect);
  unplaced_note(viewer, rect);
  const Rect playback = transport_room(viewer, rect);
  if (shows_run(viewer)) {
    run_tabs(viewer, rect);
    const Region panel("tabpanel", "Views of the run", rect);
    view_controls(viewer, rect, welcome);
    run_view(viewer, figure, rect);
  } else {
    layout_controls(viewer, rect);
    layout_view(viewer, figure, rect);
  }
  if (has_transport(viewer)) transport(viewer, playback);
}

// They scroll if even the whole height is too little.
void column_of_controls(Viewer& viewer, Rect rect) {
  const Rect playback = transport_room(viewer, rect);
  const float least_height = viewer.view.mode == Mode::edit ? 310 : has_transport(viewer) ? 190 : 200;
  {
    Scroller scroller("Controls of the layout", rect, 0);
    Rect column = scroller.content.cut_top(std::max(rect.height, least_height));
    status_line(viewer, column);
    if (shows_run(viewer)) {
      run_tabs(viewer, column);
      view_controls(viewer, column, nullptr);
    } else {
      layout_controls(viewer, column);
    }
  }
  if (has_transport(viewer)) transport(viewer, playback);
}

void controls_beside_drawing(Viewer& viewer, FigureMemory& figure, Rect rect) {
  constexpr float controls_width = 380;
  constexpr float least_drawing_width = 240;
  column_of_controls(viewer, rect.cut_right(std::min(controls_width, rect.width - least_drawing_width)));
  rect = rect.inset(0, 4);
  unplaced_note(viewer, rect);
  if (!shows_run(viewer)) return layout_view(viewer, figure, rect);
  const Region panel("tabpanel", "Views of the run", rect);
  run_view(viewer, figure, rect);
}

}  // namespace

void stage_panel(Viewer& viewer, FigureMemory& figure, Rect rect, const Welcome& welcome) {
  const Region region("region", "Layout", rect);
  // On a phone that is held sideways, rows of controls would leave the drawing no height.
  const bool is_low = rect.height < 400 && rect.width >= std::max(560.F, 1.8F * rect.height);
  if (is_low && viewer.view.mode != Mode::compare) return controls_beside_drawing(viewer, figure, rect);
  controls_around_drawing(viewer, figure, rect, welcome);
}

}  // namespace lowline::ui
