#pragma once

#include "shell/state/job_state.hpp"
#include "shell/state/messages.hpp"
#include "shell/state/screen.hpp"
#include "shell/state/work.hpp"

namespace lowline {

// The open job, as its tables and forms change it.
class Editor {
 public:
  Editor(Work& its_work, Messages& its_messages, Screen& its_screen)
      : work(its_work), messages(its_messages), screen(its_screen) {}

  const Job& job() const { return work.job(); }
  DecimalMark mark() const { return work.mark(); }
  // One step of undo, unless nothing changes. Throws InputError.
  void change_job(JobSpec spec);
  // The same state with another job, as an edit would leave it.
  JobState edited(JobState state, JobSpec spec);
  // Keeps the table's rows in order after the job has changed.
  void follow(Work::Change change);

  Work& work;
  Messages& messages;
  Screen& screen;

 private:
  std::size_t rows_before_ = 0;
};

}  // namespace lowline
