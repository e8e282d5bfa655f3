#pragma once

#include <cstdint>
#include <deque>
#include <string>

#include "shell/state/job_state.hpp"

namespace lowline {

// A job that this tab has open, or had open a little while ago.
struct OpenJob {
  enum class Standing : std::uint8_t {
    // An example, or someone's link. Its first edit makes it the user's own.
    borrowed,
    // It is shown by a lesson, and goes with its slide.
    slide,
    // It is among the saved jobs.
    own,
  };
  struct Step {
    JobState state;
    View view;
  };

  std::string id;
  Standing standing = Standing::borrowed;
  JobState state;
  // As it was opened, or as it was left for another job.
  View view;

  // The revision of its record that the state follows on from.
  std::string revision;
  bool needs_saving = false;
  // Its latest change came from another tab.
  bool follows_other_tab = false;

  std::deque<Step> undo;
  std::deque<Step> redo;
};

}  // namespace lowline
