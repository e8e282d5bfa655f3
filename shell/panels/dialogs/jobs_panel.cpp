#include <string>

#include "shell/panels/later.hpp"
#include "shell/panels/panels.hpp"
#include "shell/panels/tool_button.hpp"
#include "shell/state/opening.hpp"
#include "shell/state/storage/backup.hpp"
#include "shell/ui/button_rows.hpp"
#include "shell/ui/fonts.hpp"
#include "shell/ui/prose.hpp"

namespace lowline::ui {
namespace {

std::string storage_words(const App& app) {
  if (const std::string failure = app.store.failure(); !failure.empty())
    return "The browser's storage " + failure + ", so your latest work is only in this tab.";
  const std::string words = "Jobs save themselves, in this browser alone.";
  return !app.saver.may_be_cleared ? words
                                   : words +
                                         " It may clear them: a private window does when it closes, and Safari after "
                                         "seven days without a visit.";
}

}  // namespace

void jobs_panel(App& app, Scroller& scroller) {
  Rect& column = scroller.content;
  ButtonRows rows(column);
  if (button(rows.place("New job "), "New job", {Look::primary})) later([&app] { start_new_job(app); });
  tool_button(rows, "Shop", true, [&app] { app.screen.popover = Popover::shop; });
  tool_button(rows, "Back up everything", true, [&app] {
    app.saver.save();
    back_up(app.store, app.platform, app.messages);
  });
  if (button(rows.place("Restore"), "Restore")) app.platform.choose_file();
  paragraph(column, storage_words(app), {Face::caption, app.store.failure().empty() ? theme().muted : theme().danger});
  if (const int unreadable = app.migration.unreadable(); unreadable > 0)
    paragraph(column,
              count_text(unreadable, "item") + " from an earlier version could not be read, and stay as they were.",
              {Face::caption, theme().warning});
  saved_jobs(app.job_list, app.work, app.platform, scroller);
}

}  // namespace lowline::ui
