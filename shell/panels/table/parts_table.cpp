#include <string>
#include <utility>

#include "shell/panels/later.hpp"
#include "shell/panels/panels.hpp"
#include "shell/panels/table/part_rows.hpp"
#include "shell/state/opening.hpp"
#include "shell/ui/paint.hpp"
#include "shell/ui/prose.hpp"
#include "shell/ui/widgets.hpp"

namespace lowline::ui {

namespace {

void opener(App& app, Rect rect, const char* name, Popover popover) {
  if (button(rect, name, {.look = Look::quiet, .open = app.screen.popover == popover}))
    later([&app, popover] { app.screen.popover = popover; });
}

void draw_source(App& app, const ReadList& list, Rect& column) {
  const ListReading& reading = list.reading;
  const bool refused = !reading.refusal.empty();
  const std::string name = list.source.name.empty() ? "pasted list" : list.source.name;
  const std::string understood = refused ? "" : list.understood;
  const float words_height = refused ? 0 : paragraph_height(understood, column.width - 4 * gap, Face::caption) + 6;
  Rect box = column.cut_top(control_height() + words_height, 4).inset(gap, 0);
  fill(box, refused ? theme().danger_soft : reading.doubts.empty() ? theme().page : theme().warning_soft, radius);
  Rect row = box.cut_top(control_height());
  const Rect review = row.cut_right(button_width("Review"));
  const std::string outcome = refused                   ? "Refused"
                              : !reading.doubts.empty() ? count_text(std::ssize(reading.doubts), "question")
                              : reading.notes.empty()   ? "Read"
                                                        : count_text(std::ssize(reading.notes), "note");
  label(row.inset(gap, 0), outcome + " · " + name, {Face::caption});
  if (button(review, {refused ? "review refused" : "review", "Review"},
             {.look = Look::quiet, .open = app.screen.popover == Popover::reading})) {
    later([&app, refused] {
      if (!refused) app.lists.dismiss_refused();
      app.screen.popover = Popover::reading;
    });
  }
  box = box.inset(gap, 0);
  if (!refused) paragraph(box, understood, {Face::caption});
}

void draw_title(App& app, Rect row) {
  // A narrow header has no room for it.
  const std::string sign = app.saver.sign();
  const bool shows_sign = !sign.empty() && ImGui::GetIO().DisplaySize.x < least_width_for_name;
  const Rect redo = row.cut_right(control_height());
  const Rect undo = row.cut_right(control_height());
  const Rect jobs = row.cut_right(button_width("Jobs"));
  label(row.cut_left(text_width("Parts", Face::strong), gap), "Parts", {Face::strong}, "heading");
  label(row, count_text(app.job().piece_count(), "piece") + (shows_sign ? " · " + sign : ""), caption());
  opener(app, jobs, "Jobs", Popover::jobs);
  if (icon_button(undo, "Undo", Icon::undo, app.work.can_undo())) later([&app] { app.work.undo(); });
  if (icon_button(redo, "Redo", Icon::redo, app.work.can_redo())) later([&app] { app.work.redo(); });
}

void draw_table(App& app, const ColumnNeeds& needs, Rect rect) {
  const PartsTable table{app.editor, needs, [&app](const std::string& text) { open_input(app, text, ""); }};
  draw_title(app, rect.cut_top(control_height() + 2 * gap).inset(margin, gap));
  for (const Lists::Shared& list : {app.lists.refused(), app.lists.of_job()}) {
    if (list) draw_source(app, *list, rect);
  }
  part_headings(table, rect);
  Rect footer = rect.cut_bottom(control_height() + 2 * gap).inset(margin, gap);
  {
    Scroller scroller("Rows", rect, margin);
    if (std::exchange(app.screen.wants_empty_row, false)) focus_empty_row(table, scroller);
    part_rows(table, scroller);
  }
  if (button(footer.cut_left(button_width("Add part", Icon::plus), 4), "Add part", {.icon = Icon::plus}))
    later([&app] { app.screen.wants_empty_row = true; });
  opener(app, footer.cut_left(button_width("Paste list")), "Paste list", Popover::typing);
  if (button(footer.cut_right(button_width("Clear")), "Clear", {Look::quiet})) {
    later([&app] { start_new_job(app); });
  }
}

}  // namespace

void parts_table(App& app, const ColumnNeeds& needs, Rect rect) {
  const Region region("region", "Parts", rect);
  // There the keyboard may take the room, and a change of form would take the focus from the field in use.
  const bool is_upright_phone = ImGui::GetIO().DisplaySize.x < 560;
  if (is_upright_phone || rect.height >= 6.5F * control_height()) return draw_table(app, needs, rect);
  // The title would leave no room for rows, so it can be scrolled away.
  Scroller scroller("Title and rows", rect, 0);
  draw_table(app, needs, scroller.content.cut_top(rect.height + 4 * control_height()));
}

}  // namespace lowline::ui
