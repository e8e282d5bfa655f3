#include <algorithm>
#include <array>
#include <string>
#include <vector>

#include "shell/panels/later.hpp"
#include "shell/panels/panels.hpp"
#include "shell/state/workspaces.hpp"
#include "shell/ui/containers.hpp"
#include "shell/ui/prose.hpp"
#include "shell/ui/theme.hpp"
#include "shell/ui/widgets.hpp"

namespace lowline::ui {

void view_tabs(Viewer& viewer, Rect row) {
  constexpr std::array views{RunView::layout,  RunView::population, RunView::breeding, RunView::origin,
                             RunView::placing, RunView::charts,     RunView::family};
  std::vector<std::string> names{"Layout", "Population", "Breeding", "Origin", "Placing", "Charts", "Family"};
  const int compare = static_cast<int>(views.size());
  const Mode mode = viewer.view.mode;
  // A phone has no room for it, and offers it under Details.
  if (mode == Mode::compare || (!viewer.lecturing() && ImGui::GetIO().DisplaySize.x >= least_width_for_compare_tab))
    names.emplace_back("Compare");
  const RunView in_view = mode != Mode::evolve                        ? RunView::layout
                          : viewer.view.run_view == RunView::practice ? RunView::origin
                                                                      : viewer.view.run_view;
  const auto index = static_cast<int>(std::find(views.begin(), views.end(), in_view) - views.begin());
  const auto chosen = tabs(row, "Views of the run", names, mode == Mode::compare ? compare : index);
  if (chosen == compare) later([&viewer] { viewer.choose_mode(Mode::compare); });
  if (chosen && chosen != compare) later([&viewer, view = views[*chosen]] { choose_run_view(viewer, view); });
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
  if (view == RunView::breeding) return breeding_view(viewer, figure.breeding, rect);
  if (view == RunView::practice) return practice_view(viewer, figure.practice, rect);
  if (view == RunView::family) return family_view(viewer, rect);
  if (view == RunView::population) return population_view(viewer, rect);
  if (view == RunView::origin) return origin_view(viewer, figure.story, rect);
  placing_view(viewer, figure.placing, rect);
}

void figure_controls(Viewer& viewer, Rect& room) {
  view_tabs(viewer, room.cut_top(control_height(), 6).inset(room.width < 420 ? gap : margin, 0));
  const Mode mode = viewer.view.mode;
  if (mode == Mode::compare) return;
  if (mode != Mode::edit) transport(viewer, room.cut_bottom(control_height() + 16));
  if (mode != Mode::evolve || run_view_is_layout(viewer)) layout_controls(viewer, room);
}

void figure_drawing(Viewer& viewer, FigureMemory& figure, Rect rect) {
  const Region panel("tabpanel", "Views of the run", rect);
  if (viewer.view.mode == Mode::compare) return results_view(viewer, rect);
  unplaced_note(viewer, rect);
  viewer.view.mode == Mode::evolve ? run_view(viewer, figure, rect) : layout_view(viewer, figure, rect);
}

}  // namespace lowline::ui
