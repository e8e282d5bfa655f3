#include "shell/state/opening.hpp"

#include <algorithm>
#include <optional>
#include <utility>

#include "core/experiments/paper_tables.hpp"
#include "core/formats/lesson_link.hpp"
#include "core/formats/link.hpp"
#include "core/formats/lists/fold.hpp"
#include "core/formats/lists/stock_list.hpp"
#include "core/model/banding.hpp"
#include "core/model/grid.hpp"
#include "core/model/input_error.hpp"
#include "core/support/utf8.hpp"
#include "shell/state/links.hpp"
#include "shell/state/shop/next_job.hpp"
#include "shell/state/storage/backup.hpp"
#include "shell/state/strip_width.hpp"
#include "shell/state/teaching.hpp"
#include "shell/state/view_rules.hpp"
#include "shell/state/workspaces.hpp"

namespace lowline {

void open_input(App& app, std::string_view bytes, const std::string& name) {
  const bool stock = std::exchange(app.screen.choosing_stock, false) && !name.empty();
  if (looks_like_backup(bytes)) {
    app.saver.save();
    app.screen.popover = Popover::jobs;
    return restore_backup(bytes, app.store, app.messages, [&app] { app.refresh(); });
  }
  if (holds_results(bytes)) return app.classroom.collect(bytes);
  if (looks_like_lesson(bytes)) return open_lesson_at(app.classroom, bytes);
  if (app.screen.popover == Popover::board)
    throw InputError("this holds no student's code. A code begins with result=v2.");
  if (looks_like_link(bytes)) {
    open_document(app.viewer, open_link(bytes), name.empty() ? Work::Standing::borrowed : Work::Standing::own);
    return;
  }
  app.lists.open(bytes, name, stock);
}

void open_job(Work& work, JobSpec job) {
  const Job checked(std::move(job));
  View view = work.view();
  view.workspace = first_view_of(checked).workspace;
  if (view.workspace == Workspace::learn) view.mode = Mode::evolve;
  view = view_of_new_job(view, checked);
  view.pane = LearnPane::figure;
  view.step = CutStep::layout;
  work.open({{checked, std::nullopt, work.document().settings}}, std::move(view), Work::Standing::borrowed);
}

void start_new_job(App& app) {
  app.job_stock.set_up_empty_shop();
  open_empty_job(app.work, app.shop, app.view.workspace);
  app.screen.popover = Popover::none;
  app.screen.wants_empty_row = true;
}

void open_random_job(App& app) {
  Recipe& recipe = app.screen.recipe;
  recipe.cut_from_rectangle = false;
  ++recipe.seed;
  open_job(app.work, recipe.job());
}

}  // namespace lowline
