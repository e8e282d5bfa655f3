#pragma once

#include "shell/state/job_state.hpp"
#include "shell/state/messages.hpp"

// What comes along when a job changes.
namespace lowline {

// Whether the same pieces are to be cut from the same stock by the same rules. Names and labels do not count.
bool packs_alike(const Job& before, const Job& after);

// The state with another job. The locks come along where they can, and so does the layout while it is valid. The user
// is told of what does not.
JobState with_job(JobState state, Job job, Messages& messages);

// Forgets the moves by hand that are no longer in the layout or the locks, and says so if there are any.
void tell_of_lost_moves(JobState& state, Messages& messages);

// For the quick search after an edit: the sheets moved by hand that have outlasted it are held as if they were locked.
Document with_moves_held(const JobState& state);

}  // namespace lowline
