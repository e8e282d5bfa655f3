#include <algorithm>
#include <string>
#include <string_view>
#include <vector>

#include "shell/panels/common_buttons.hpp"
#include "shell/panels/entry.hpp"
#include "shell/panels/frame/arranging.hpp"
#include "shell/panels/later.hpp"
#include "shell/panels/panels.hpp"
#include "shell/state/edits.hpp"
#include "shell/state/lessons.hpp"
#include "shell/state/opening.hpp"
#include "shell/state/teaching.hpp"
#include "shell/ui/mirror.hpp"
#include "shell/ui/paint.hpp"
#include "shell/ui/prose.hpp"
#include "shell/ui/widgets.hpp"

namespace lowline::ui {
namespace {

void lesson_row(Classroom& classroom, int number, Rect& column) {
  constexpr float number_width = 26;
  const std::string& title = lessons()[number].title;
  const std::vector<std::string_view> lines = wrap(title, Face::body, column.width - number_width);
  const float text_height = static_cast<float>(lines.size()) * line_height();
  const Rect row = column.cut_top(std::max(control_height(), text_height + 12));
  if (hovered(row.inset(-gap, 0))) fill(row.inset(-gap, 0), theme().hover, radius);
  Rect words = row.with_height(text_height);
  const Rect badge = words.cut_left(number_width).cut_top(line_height()).cut_left(19);
  fill(badge, theme().accent_soft, 9.5F);
  draw_text(badge, std::to_string(number), {Face::caption, theme().accent, Align::centre});
  for (const std::string_view line : lines) draw_text(words.cut_top(line_height()), line);
  if (hotspot(row.inset(-gap, 0), {"lesson " + std::to_string(number), lesson_heading(title, number)}))
    later([&classroom, number] { open_lesson(classroom, number); });
}

void rectangle_tools(App& app, Rect& room) {
  Rect title =
      room.cut_top(control_height() + 10).inset(gap, 0).cut_bottom(control_height() + 2).cut_top(control_height());
  const Rect close = is_wide_page() ? title.cut_right(button_width("Lessons", Icon::left) - 4) : Rect{};
  if (!header_has_undo()) undo_buttons(app.work, title);
  label(title.inset(6, 0), "Your rectangles", {Face::strong}, "heading");
  if (is_wide_page() && button(close, "Show the lessons", {Look::quiet, Icon::left, "Lessons"})) {
    later([&app] { app.view.shows_rectangles = false; });
    mirror().focus("Your rectangles");
  }
  Rect row = room.cut_top(control_height(), gap).inset(12, 0);
  dialog_button(app.screen, row.cut_left(button_width("Paste list"), 4), "Paste list", Popover::typing, {});
  if (button(row.cut_left(button_width("Make random"), 4), "Make random")) later([&app] { open_random_job(app); });
  if (button(row.cut_left(button_width("Clear")), "Clear")) later([&app] { start_new_job(app); });
  list_sources(app.lists, app.screen, room, 12);

  Rect foot = room.cut_bottom(control_height() + 6);
  fill(foot.cut_top(hairline(), 5), theme().line);
  row = foot.inset(12, 0).cut_top(control_height());
  const Rect add = row.cut_right(76, gap);
  job_switch(app.editor, row, "Rectangles may turn", &JobSpec::may_rotate);
  if (button(add, "Add a rectangle", {.icon = Icon::plus, .shown = "Add"}))
    later([&app] { app.screen.wants_empty_row = true; });
}

}  // namespace

void lessons_panel(Classroom& classroom, Rect rect) {
  const Region region("region", "Lessons", rect);
  Scroller scroller("Lessons and jobs", rect, margin);
  Rect& column = scroller.content;
  column.cut_top(12);
  heading(column, "Lessons");
  for (int number = 0; number < std::ssize(lessons()); ++number) lesson_row(classroom, number, column);
  column.cut_top(12);
  fill(column.cut_top(hairline(), 12), theme().line);
  heading(column, "What to pack");
  if (button(column.cut_top(control_height(), 6), "Your rectangles")) {
    later([&view = classroom.viewer.view] {
      view.shows_rectangles = true;
      view.pane = LearnPane::rectangles;
    });
    mirror().focus("Paste list");
  }
  dialog_button(classroom.screen, column.cut_top(control_height(), 12), "Examples", Popover::examples, {});
}

void rectangles_panel(App& app, const ColumnNeeds& needs, Rect rect) {
  parts_table(app, needs, rect, [&app](Rect& room) { rectangle_tools(app, room); });
}

void strip_width_row(Editor& editor, Rect rect) {
  Rect column = rect.inset(14, 0).with_height(control_height());
  entry(form_row(column, "Strip width", 76), "Strip width", editor.job().text(editor.job()->strip_width),
        [&editor](const std::string& text) { set_job_length(editor, &JobSpec::strip_width, "strip width", text); });
}

}  // namespace lowline::ui
