#pragma once

#include "shell/state/classroom.hpp"
#include "shell/state/storage/job_saver.hpp"

namespace lowline {

// Going between Learn and Cut. Either ends a lesson.

// Back to the job that was left there, if there is one, and otherwise as `show_in_workspace`.
void choose_workspace(JobSaver& saver, Classroom& classroom, Workspace workspace);
// With the open job. Learn cannot show a job on sheets, and opens the paper's example then. Cut has no use for
// that example, and opens an empty job.
void show_in_workspace(Classroom& classroom, Workspace workspace);
void open_paper_example(Work& work);
void open_empty_job(Work& work, const Shop& shop, Workspace workspace);

// Within Learn. The view Layout keeps to the job's own layout if that is showing, and the others go to the run.
void choose_run_view(Viewer& viewer, RunView run_view);

// Within Cut. Editing by hand ends with the step Layout.
void go_to_step(Viewer& viewer, CutStep step);
// A group of equal sheets, or -1 for all.
void show_sheet(Viewer& viewer, int group);

}  // namespace lowline
