#include <algorithm>
#include <string>

#include "shell/panels/common_buttons.hpp"
#include "shell/panels/later.hpp"
#include "shell/panels/panels.hpp"
#include "shell/state/sharing.hpp"
#include "shell/state/workspaces.hpp"
#include "shell/ui/paint.hpp"
#include "shell/ui/prose.hpp"
#include "shell/ui/widgets.hpp"

namespace lowline::ui {
namespace {

void draw_logo(Rect rect) {
  rect = rect.centred(22, 22);
  fill({rect.x, rect.y + 4, 9, 18}, rgb(0x77AADD), 1.5F);
  fill({rect.x + 10, rect.y + 14, 12, 8}, rgb(0xEE8866), 1.5F);
  fill({rect.x + 10, rect.y + 7, 7, 6}, rgb(0x44BB99), 1.5F);
}

// It opens the list of jobs. The sign of saving stands beside it, or on a narrow page below it.
void job_name(App& app, Rect room, bool is_narrow) {
  const std::string name = app.job()->name.empty() ? "Unnamed job" : app.job()->name;
  const std::string sign = app.saver.sign();
  const TextStyle sign_style{Face::caption, app.store.failure().empty() ? theme().muted : theme().danger,
                             is_narrow ? Align::centre : Align::left};
  const float sign_width = is_narrow ? 0 : text_width("Not saved", Face::caption) + 6;
  const Rect place = room.cut_left(std::min(room.width - sign_width, button_width(name, Icon::down)), 4);
  const bool is_open = app.screen.popover == Popover::jobs;
  const bool has_two_lines = is_narrow && !sign.empty();
  if (button(place, {"job", "Open job: " + name},
             {Look::quiet, has_two_lines ? Icon::none : Icon::down,
              has_two_lines      ? " "
              : place.width < 56 ? ""
                                 : name,
              true, is_open}))
    later([&app, is_open] { app.screen.popover = is_open ? Popover::none : Popover::jobs; });
  Rect lines = place.with_height(32);
  if (has_two_lines) draw_text(lines.cut_top(17), name, {.align = Align::centre});
  if (!sign.empty()) label(is_narrow ? lines : room.cut_left(sign_width), sign, sign_style);
}

void workspace_tabs(App& app, Rect rect) {
  if (const auto chosen = tabs(rect, "Workspaces", {"Learn", "Cut"}, static_cast<int>(app.view.workspace)))
    later([&app, chosen] { choose_workspace(app.saver, app.classroom, static_cast<Workspace>(*chosen)); });
}

void file_buttons(App& app, Rect row, bool as_icons) {
  const auto place = [&](const char* name) {
    return row.cut_left(as_icons ? std::min(row.width, control_height()) : button_width(name));
  };
  const auto style = [&](Icon icon) {
    return as_icons ? ButtonStyle{Look::quiet, icon, ""} : ButtonStyle{Look::quiet};
  };
  open_file_button(app.screen, app.platform, place("Open file"), "Open file", style(Icon::open));
  ButtonStyle sharing = style(Icon::share);
  sharing.open = app.screen.popover == Popover::share;
  if (button(place("Share"), "Share", sharing)) {
    later([&app, is_open = *sharing.open] {
      if (!is_open) share(app.classroom, app.navigation);
      app.screen.popover = is_open ? Popover::none : Popover::share;
    });
  }
  dialog_button(app.screen, place("Export"), "Export", Popover::exports, style(Icon::save));
  dialog_button(app.screen, place("Help"), "Help", Popover::help, style(Icon::help));
}

}  // namespace

void header(App& app, Rect rect) {
  const Region banner("banner", "", rect);
  fill(rect, theme().panel);
  fill(rect.cut_bottom(hairline()), theme().line);
  const bool is_narrow = !header_has_undo();
  const bool has_title = rect.width >= 900;
  Rect row = rect.inset(is_narrow ? 4 : margin, 0).with_height(control_height());
  if (rect.width >= 500) draw_logo(row.cut_left(is_narrow ? 30 : 22, gap));
  label(row.cut_left(has_title ? 96 : 1), "Lowline", {Face::title, has_title ? theme().ink : theme().panel}, "title");
  workspace_tabs(app, row.cut_left(is_narrow ? 100 : 132, is_narrow ? 2 : 12));

  const float words_width =
      button_width("Open file") + button_width("Share") + button_width("Export") + button_width("Help");
  const Rect files = row.cut_right(is_narrow ? 4 * control_height() - (display().touch ? 10 : 0) : words_width);
  Rect undo = row.cut_right(is_narrow ? 0 : 2 * control_height() + gap);
  const bool has_lesson = has_title && !app.lesson_draft.lesson().slides.empty();
  const Rect lesson = row.cut_right(has_lesson ? button_width("Your lesson") : 0);
  job_name(app, row, is_narrow);
  if (has_lesson) dialog_button(app.screen, lesson, "Your lesson", Popover::lesson);
  undo.cut_right(gap);
  // It would change the page under a slide's words.
  if (!is_narrow && !app.classroom.lesson) undo_buttons(app.work, undo);
  file_buttons(app, files, is_narrow);
}

}  // namespace lowline::ui
