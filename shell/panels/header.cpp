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
  app.screen.popover = app.screen.popover == popover ? Popover::none : popover;
  if (app.screen.popover != Popover::none && popover == Popover::share) share(app);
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
    app.choosing_stock = false;
    app.platform.choose_file();
  }
  if (!narrow && !app.lesson_draft.lesson().slides.empty())
    opener(row.cut_left(width_of("Your lesson")), "Your lesson", Popover::lesson);
  const Rect help = row.cut_right(width_of("Help"));
  const Rect exports = row.cut_right(width_of("Export"));
  const Rect sharing = row.cut_right(width_of("Share"));
  if (row.width > 300) draw_text(row.inset(margin, 0), app.job()->name, {Face::body, theme().muted, Align::centre});
  opener(sharing, "Share", Popover::share);
  opener(exports, "Export", Popover::exports);
  opener(help, "Help", Popover::help);
}

}  // namespace lowline::ui
