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
#include "shell/state/shop.hpp"
#include "shell/state/teaching.hpp"
#include "shell/state/view_rules.hpp"

namespace lowline {

void open_document(App& app, const Document& document, Work::Standing standing) {
  View view = view_of(document);
  // A job file from the command line may have no layout, and says nothing of what to show.
  if (!document.layout && !document.view && !document.generation) view = view_of_new_job(app.view, document.job);
  if (view.mode == Mode::puzzle) view.mode = Mode::pack;
  app.work.open(state_of(document), std::move(view), standing);
  app.stage.show_layout_as_individual();
}

void open_input(App& app, std::string_view bytes, const std::string& name) {
  const bool stock = std::exchange(app.choosing_stock, false) && !name.empty();
  if (looks_like_lesson(bytes)) return open_lesson_at(app, bytes);
  if (looks_like_link(bytes)) {
    open_document(app, open_link(bytes), name.empty() ? Work::Standing::borrowed : Work::Standing::own);
    return;
  }
  app.lists.open(bytes, name, stock);
}

void open_address(App& app, const std::string& fragment) {
  const bool is_lesson = fragment.starts_with("lesson=");
  // The browser's Back has led out of it.
  if (app.lesson && !is_lesson) end_lesson(app);
  if (is_lesson) {
    open_lesson_at(app, fragment);
  } else if (!fragment.empty()) {
    const Document document = open_link(fragment);
    // After a reload, the saved job is the link's.
    if (document != app.stage.shown_document()) open_document(app, document, Work::Standing::borrowed);
  }
  if (!fragment.empty()) app.autosave.count_as_in_address(app.work);
}

bool is_first_screen(const App& app) {
  static const Job first(table_one_job());
  return !app.work.can_undo() && !app.stage.lecturing() && app.view.run_view == RunView::layout &&
         app.view.generation == 0 && app.stage.inspector.selected_gene < 0 && app.job() == first;
}

void open_job(App& app, JobSpec job) {
  const Job checked(std::move(job));
  app.work.open({{checked, std::nullopt, app.document().settings}}, view_of_new_job(app.view, checked),
                Work::Standing::borrowed);
  app.screen.popover = Popover::none;
  app.view.pane = Pane::layout;
}

void start_new_job(App& app) {
  app.screen.wants_empty_row = true;
  app.view.pane = Pane::parts;
  app.screen.popover = Popover::none;
  JobSpec job = *app.job();
  job.name.clear();
  job.parts_question.clear();
  job.parts.clear();
  const bool wants_stock = app.work.state().wants_stock || has_stock_of_example(job);
  const Job checked(std::move(job));
  app.work.open({.document = {checked, std::nullopt, app.document().settings}, .wants_stock = wants_stock},
                view_of_new_job(app.view, checked), Work::Standing::borrowed);
}

}  // namespace lowline
