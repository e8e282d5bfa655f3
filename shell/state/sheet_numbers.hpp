#pragma once

#include "shell/state/job_state.hpp"
#include "shell/state/shown.hpp"

namespace lowline {

// A search puts the locked sheets first, and those moved by hand. This gives them the numbers that they had `before`,
// since those may be on labels and in the shop's history already.
void keep_sheet_numbers(const JobState& state, const Shown& before, Layout& layout);

}  // namespace lowline
