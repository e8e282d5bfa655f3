#pragma once

#include <memory>
#include <optional>

#include "shell/state/messages.hpp"
#include "shell/state/platform.hpp"
#include "shell/state/stage.hpp"
#include "shell/state/work.hpp"

namespace lowline {

// Keeps the saved job and the address bar true to the work.
class Autosave {
 public:
  explicit Autosave(Platform& platform) : platform_(platform) {}

  // After each frame. While layouts pour in from a search, it saves only once a second.
  void tick(const Stage& stage, Messages& messages);
  void save(const Stage& stage, Messages& messages);

  // The work as it stands needs no saving.
  void count_as_saved(const Work& work) { saved_revision_ = work.revision(); }
  // The address bar holds the work as it stands. Left there after a change, it would undo that change on a reload.
  void count_as_in_address(const Work& work) { address_revision_ = work.revision(); }
  // The address holds a lesson, which outlasts changes to the work.
  void leave_address_alone() { address_revision_.reset(); }

 private:
  Platform& platform_;
  int saved_revision_ = 0;
  View saved_view_;
  std::shared_ptr<const Shown> saved_shown_;
  std::optional<Job> saved_job_;
  double saved_at_ = 0;
  bool failing_ = false;
  std::optional<int> address_revision_;
};

}  // namespace lowline
