#include "shell/state/workspaces.hpp"

#include <optional>
#include <utility>

#include "core/experiments/paper_tables.hpp"
#include "shell/state/hand_edits.hpp"
#include "shell/state/teaching.hpp"
#include "shell/state/view_rules.hpp"

namespace lowline {
namespace {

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
    if (is_still_there && (left->standing == Work::Standing::own || !can_be_shown_in(workspace, work.job())))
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

}  // namespace lowline
