#pragma once

#include "shell/state/job_state.hpp"
#include "shell/state/shop/shop.hpp"

namespace lowline {

// What a new job starts from: the shop, or else the stock of the job that is open.
struct NextJob {
  // Its document is still that of the open job, less the sheets that are booked as cut.
  JobState state;
  // The stock and the settings, in the given unit if that is not none.
  JobSpec stock;
  bool is_from_shop = false;
};

// Sheets that are locked by hand keep the open job's stock, so that they can come along.
// A job for Cut never starts from a class's strip or an example's stock. It has no sheets then, and is offered some.
NextJob next_job(const Shop& shop, const JobState& open, Workspace from, Workspace to, Unit unit, bool may_use_shop);

// Whether some material has nothing but offcuts, or no stock at all.
bool lacks_whole_sheets(const Job& job);

}  // namespace lowline
