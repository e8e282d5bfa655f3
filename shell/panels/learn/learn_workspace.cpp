#include <algorithm>
#include <cmath>

#include "shell/panels/frame/arranging.hpp"
#include "shell/panels/later.hpp"
#include "shell/panels/learn/chromosome.hpp"
#include "shell/panels/learn/narration.hpp"
#include "shell/panels/panels.hpp"
#include "shell/panels/table/grid.hpp"
#include "shell/state/timeline.hpp"
#include "shell/ui/paint.hpp"
#include "shell/ui/prose.hpp"
#include "shell/ui/widgets.hpp"

namespace lowline::ui {
namespace {

constexpr float lessons_width = 188;
constexpr float details_width = 276;

bool shows_headline(const App& app) {
  return app.view.mode == Mode::evolve && app.view.run_view == RunView::layout && !app.screen.shows_settings;
}

// The strip's width stays in its place below either, so a list that arrives does not take it from under the fingers.
void first_column(App& app, const PageMemory& memory, Rect rect, bool shows_rectangles) {
  const Rect foot = rect.cut_bottom(control_height() + 16);
  shows_rectangles ? rectangles_panel(app, memory.columns, rect) : lessons_panel(app.classroom, rect);
  strip_width_row(app.editor, foot);
}

void details_column(App& app, Rect rect, Rect foot) {
  const Region region("region", "About the run", rect);
  Rect top = rect.inset(margin, 0);
  top.cut_top(12);
  if (shows_headline(app)) {
    headline(top);
    fill(top.cut_top(hairline(), gap), theme().line);
  }
  const float height = std::max(2 * line_height(), paragraph_height(status_of(app.viewer), top.width, Face::strong));
  status_line(app.viewer, top.cut_top(height, 2), Face::strong);
  work_progress(app.viewer, top.cut_top(3, 3));
  rect.cut_top(top.y - rect.y);
  details_panel(app.editor, app.viewer, rect);

  fill(foot.cut_top(hairline()), theme().line);
  Rect row = foot.inset(gap, 0).with_height(control_height());
  settings_button(app.viewer, app.screen, row.cut_left(button_width("Settings", Icon::down)));
  row.cut_right(gap);
  pack_buttons(app.editor, app.viewer, row, /*offers_editing=*/true);
}

Rect wide_learn(App& app, PageMemory& memory, Rect rect) {
  const bool shows_rectangles = app.view.shows_rectangles;
  const float table_width =
      std::clamp(std::ceil(full_width(memory.columns)) + 2 * table_padding, 300.F, rect.width / 3);
  first_column(app, memory, side_panel(rect, shows_rectangles ? table_width : lessons_width, Edge::left),
               shows_rectangles);
  Rect side = side_panel(rect, details_width, Edge::right);
  const Rect foot = side.cut_bottom(control_height() + 16);
  const Rect messages = cut_room_for_messages(app.messages, side, side.height / 2);
  among_cards(app, nullptr, rect, [&](Rect room) {
    const Region region("region", "Layout", room);
    room.cut_top(10);
    figure_controls(app.viewer, room);
    figure_drawing(app.viewer, memory.figure, room);
  });
  details_column(app, side, foot);
  return messages;
}

// What the column of details would say, as far as the figure can spare the room.
void words_around_figure(App& app, Rect& room) {
  Viewer& viewer = app.viewer;
  if (app.view.mode == Mode::compare && room.height > 300) {
    const Rect rect = room.cut_bottom(room.height * 0.4F);
    fill(rect, theme().panel);
    Scroller scroller("What to compare", rect, margin);
    compare_panel(viewer, scroller.content);
  }
  if (app.view.mode != Mode::evolve) return;
  if (shows_headline(app) && room.height > 270) {
    Rect column = room.inset(margin, 2);
    headline(column);
    room.cut_top(column.y - room.y - gap);
  }
  if (shows_placing(viewer) || shows_breeding(viewer)) {
    Rect words = room.cut_top((room.width < 500 ? 3 : 2) * line_height() + 4).inset(margin, 2);
    narrate(viewer, words, run_sentence(viewer), Face::body);
  }
  const RunView view = app.view.run_view;
  const bool has_chosen_gene = viewer.inspector.selected_gene >= 0;
  if (view == RunView::placing || (view <= RunView::population && has_chosen_gene))
    chromosome_editor(viewer, room, room.height < 520 ? 2.5F : 4.5F, /*always_with_tools=*/false);
}

void chosen_pane(App& app, PageMemory& memory, Rect rect) {
  const LearnPane pane = app.view.pane;
  const auto status = [&](Rect& room) {
    status_bar(app.editor, app.viewer, room, control_height() + 12, pane == LearnPane::figure);
  };
  if (pane == LearnPane::figure) {
    const Region region("region", "Layout", rect);
    const auto controls = [&](Rect& room) {
      status(room);
      figure_controls(app.viewer, room);
      words_around_figure(app, room);
    };
    const float least_height = app.view.mode == Mode::edit                               ? 360
                               : shows_placing(app.viewer) || shows_breeding(app.viewer) ? 240
                                                                                         : 170;
    return controls_and_drawing(
        rect, controls, [&](Rect room) { figure_drawing(app.viewer, memory.figure, room); }, least_height);
  }
  status(rect);
  fill(rect, theme().panel);
  rect = rect.centred(std::min(rect.width, 560.F), rect.height);
  if (pane != LearnPane::details) return first_column(app, memory, rect, pane == LearnPane::rectangles);
  Rect row = rect.cut_top(control_height() + gap).inset(4);
  settings_button(app.viewer, app.screen, row.cut_left(button_width("Settings", Icon::down)));
  const bool lacks_tab = ImGui::GetIO().DisplaySize.x < least_width_for_compare_tab && app.view.mode != Mode::compare;
  if (lacks_tab && button(row.cut_right(button_width("Compare methods")), "Compare methods", {Look::quiet}))
    later([&app] { app.viewer.choose_mode(Mode::compare); });
  details_panel(app.editor, app.viewer, rect);
}

Rect narrow_learn(App& app, PageMemory& memory, Rect rect) {
  const char* name = "Parts of the page";
  const Rect bar = rect.cut_bottom(bottom_bar_height());
  const Rect messages = cut_room_for_messages(app.messages, rect, rect.height / 4);
  {
    const Region panel("tabpanel", name, rect);
    among_cards(app, nullptr, rect, [&](Rect room) { chosen_pane(app, memory, room); });
  }
  if (const auto chosen =
          bottom_bar(bar, name, {"Lessons", "Rectangles", "Figure", "Details"}, static_cast<int>(app.view.pane)))
    later([&app, chosen] { app.view.pane = static_cast<LearnPane>(*chosen); });
  return messages;
}

}  // namespace

Rect learn_workspace(App& app, PageMemory& memory, Rect rect) {
  return is_wide_page() ? wide_learn(app, memory, rect) : narrow_learn(app, memory, rect);
}

}  // namespace lowline::ui
