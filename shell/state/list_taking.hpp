#pragma once

#include <string>

#include "shell/state/editor.hpp"
#include "shell/state/shop/shop.hpp"

// What a list that has been read makes of the open job.
namespace lowline {

struct ListTaken {
  // The list is the last of its lists.
  JobState state;
  View view;
  bool is_new_job = false;
  // For the user: what was assumed, and what could not come along.
  std::string notice;
  std::string loss;
};

// It changes nothing yet. Throws InputError.
ListTaken take_list(const Shop& shop, const Editor& editor, const ReadList& list, JobSpec listed,
                    const JobSpec& earlier_reading);

// In place of the job's list of the same kind.
void put_list(JobState& state, ListSource source);

}  // namespace lowline
