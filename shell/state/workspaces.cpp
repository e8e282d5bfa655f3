#include "shell/state/workspaces.hpp"

#include <optional>
#include <utility>

#include "core/experiments/paper_tables.hpp"
#include "shell/state/hand_edits.hpp"
#include "shell/state/shop/next_job.hpp"
#include "shell/state/strip_width.hpp"
#include "shell/state/teaching.hpp"
#include "shell/state/view_rules.hpp"

namespace lowline {
namespace {

bool is_untouched_example(const Work& work) {
  return !work.is_own() && work.job()->parts == table_one_job().parts && !work.document().layout;
}

bool can_be_shown_in(Workspace workspace, const Job& job) {
  return workspace == Workspace::cut || suits_genetic_methods(job);
}

}  // namespace

void choose_workspace(JobSaver& saver, Classroom& classroom, Workspace workspace) {
  Work& work = classroom.viewer.work;
  if (work.view().workspace == workspace) return;
  if (classroom.lesson) end_lesson(classroom);
  const auto go_on = [&classroom, &work, workspace, from = work.id()](std::optional<OpenJob> left) {
    if (work.id() != from || work.view().workspace == workspace) return;
    const bool is_still_there = left && left->id != from && left->view.workspace == workspace;
    // An example is no reason to leave the user's own job behind.
    if (is_still_there && (left->standing == Work::Standing::own || work.job()->parts.empty() ||
                           is_untouched_example(work) || !can_be_shown_in(workspace, work.job())))
      return work.open(std::move(*left));
    show_in_workspace(classroom, workspace);
  };
  const std::string& last = classroom.screen.last_jobs[static_cast<int>(workspace)];
  if (!last.empty()) return saver.load(last, go_on);
  work.is_own() ? go_on(std::nullopt) : saver.load_latest(go_on);
}

void show_in_workspace(Classroom& classroom, Workspace workspace) {
  if (classroom.lesson) end_lesson(classroom);
  Viewer& viewer = classroom.viewer;
  if (viewer.view.workspace == workspace) return;
  if (!can_be_shown_in(workspace, viewer.job())) return open_paper_example(viewer.work);
  if (workspace == Workspace::cut && is_untouched_example(viewer.work))
    return open_empty_job(viewer.work, viewer.shop(), workspace);
  viewer.stop();
  viewer.messages.notice.clear();
  viewer.view = in_workspace(viewer.view, workspace, viewer.document());
  viewer.show_view();
}

void open_paper_example(Work& work) {
  work.open({{Job(table_one_job())}}, {.mode = Mode::evolve}, Work::Standing::borrowed);
}

void choose_run_view(Viewer& viewer, RunView run_view) {
  View& view = viewer.view;
  view.run_view = run_view;
  if (!suits_genetic_methods(viewer.job())) {
    view.mode = Mode::pack;
    return viewer.show_view();
  }
  if (run_view == RunView::layout && view.mode == Mode::edit) return;
  const bool shows_own_layout = run_view == RunView::layout && !view.generation;
  viewer.choose_mode(shows_own_layout ? Mode::pack : Mode::evolve);
}

void go_to_step(Viewer& viewer, CutStep step) {
  if (viewer.view.mode == Mode::edit && step != CutStep::layout) toggle_editing(viewer);
  viewer.view.step = step;
}

void show_sheet(Viewer& viewer, int group) {
  viewer.view.step = CutStep::layout;
  viewer.view.sheet = group;
  viewer.view.cuts_made = 0;
}

void open_empty_job(Work& work, const Shop& shop, Workspace workspace) {
  JobState unlocked = work.state();
  unlocked.document.locked.clear();
  NextJob next = next_job(shop, unlocked, work.view().workspace, workspace, Unit::none, /*may_use_shop=*/true);
  if (!next.stock.on_sheets && workspace == Workspace::learn) {
    next.state.strip_follows_parts = true;
    next.stock.strip_width = suitable_strip_width(next.stock);
  }
  next.state.document = {Job(std::move(next.stock)), std::nullopt, work.document().settings};
  next.state.moved.clear();
  View view = work.view();
  view.workspace = workspace;
  view = view_of_new_job(view, next.state.document.job);
  view.pane = LearnPane::rectangles;
  view.shows_rectangles = true;
  view.step = CutStep::parts;
  work.open(std::move(next.state), std::move(view), Work::Standing::borrowed);
}

}  // namespace lowline
