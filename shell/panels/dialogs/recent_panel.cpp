#include <optional>
#include <utility>
#include <vector>

#include "core/formats/link.hpp"
#include "shell/panels/dialogs/choice.hpp"
#include "shell/panels/later.hpp"
#include "shell/panels/panels.hpp"
#include "shell/state/opening.hpp"
#include "shell/ui/prose.hpp"
#include "shell/ui/theme.hpp"
#include "shell/ui/widgets.hpp"

namespace lowline::ui {

namespace {

std::vector<SavedJob> jobs;
// The last that was deleted, for as long as the page is open.
std::optional<SavedJob> deleted;

void delete_saved_job(App& app, const SavedJob& job) {
  app.platform.delete_job(job.key);
  deleted = job;
  jobs = app.platform.recent_jobs();
}

}  // namespace

void recent_panel(App& app, Rect& column) {
  static int last_frame = 0;
  // Read when the panel opens, so that it shows what other tabs have saved.
  if (std::exchange(last_frame, ImGui::GetFrameCount()) != ImGui::GetFrameCount() - 1)
    jobs = app.platform.recent_jobs();
  for (const SavedJob& job : jobs) {
    Rect row = column.cut_top(44);
    const Rect remove = row.cut_right(control_height(), gap).with_height(control_height());
    const bool chosen = choice(row, job.title, job.when, true);
    if (delete_button(remove, "Delete " + job.title)) later([&app, job = job] { delete_saved_job(app, job); });
    if (!chosen) continue;
    later([&app, file = job.file] {
      open_document(app, open_link(file));
      app.autosave.count_as_saved(app.work);
      app.screen.popover = Popover::none;
    });
  }
  if (deleted && choice(column, "Bring back " + deleted->title, "just deleted", true)) {
    later([&app] {
      open_document(app, open_link(deleted->file));
      deleted.reset();
      app.screen.popover = Popover::none;
    });
  }
  column.cut_top(4);
  paragraph(column,
            "Your last 30 jobs save themselves here, in this browser alone, and the oldest give way when it is full. "
            "To keep one for good, export a job file.",
            caption());
}

}  // namespace lowline::ui
