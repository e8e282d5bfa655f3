#include <algorithm>
#include <string>

#include "shell/panels/later.hpp"
#include "shell/panels/panels.hpp"
#include "shell/state/sharing.hpp"
#include "shell/ui/containers.hpp"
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

void toggle(App& app, Popover popover) {
  const bool opens = app.screen.popover != popover;
  if (opens && popover == Popover::share) share(app.classroom, app.navigation);
  app.screen.popover = opens ? popover : Popover::none;
}

// It opens the list of jobs, and has the sign of saving beside it.
void job_name(App& app, Rect room) {
  const std::string name = app.job()->name.empty() ? "New job" : app.job()->name;
  const float sign_width = text_width("Not saved", Face::caption) + gap;
  room = room.centred(std::min(room.width, button_width(name, Icon::down) + sign_width), room.height);
  const Rect sign = room.cut_right(sign_width - 6, 6);
  if (button(room, {"job", "Open job: " + name},
             {Look::quiet, Icon::down, name, true, app.screen.popover == Popover::jobs}))
    later([&app] { toggle(app, Popover::jobs); });
  const std::string words = app.saver.sign();
  if (!words.empty()) label(sign, words, {Face::caption, app.store.failure().empty() ? theme().muted : theme().danger});
}

}  // namespace

void header(App& app, Rect rect) {
  const Region banner("banner", "", rect);
  fill(rect, theme().panel);
  fill(rect.cut_bottom(hairline()), theme().line);
  const bool narrow = rect.width < 620;
  Rect row = rect.inset(narrow ? gap : margin, 0).with_height(control_height());
  if (rect.width >= 350) draw_logo(row.cut_left(22, narrow ? 2 : gap));
  label(row.cut_left(narrow ? 1 : 100), "Lowline", {Face::title, narrow ? theme().panel : theme().ink}, "title");

  const auto width_of = [&](const char* name) { return button_width(name) - (narrow ? 10 : 0); };
  const auto opener = [&](Rect place, const char* name, Popover popover) {
    if (button(place, name, {.look = Look::quiet, .open = app.screen.popover == popover})) {
      later([&app, popover] { toggle(app, popover); });
    }
  };
  opener(row.cut_left(width_of("Examples")), "Examples", Popover::examples);
  if (button(row.cut_left(width_of("Open file")), "Open file", {Look::quiet})) {
    app.screen.choosing_stock = false;
    app.platform.choose_file();
  }
  if (!narrow && !app.lesson_draft.lesson().slides.empty())
    opener(row.cut_left(width_of("Your lesson")), "Your lesson", Popover::lesson);
  const Rect help = row.cut_right(width_of("Help"));
  const Rect exports = row.cut_right(width_of("Export"));
  const Rect sharing = row.cut_right(width_of("Share"));
  if (rect.width >= 820) job_name(app, row.inset(gap, 0));
  opener(sharing, "Share", Popover::share);
  opener(exports, "Export", Popover::exports);
  opener(help, "Help", Popover::help);
}

}  // namespace lowline::ui
