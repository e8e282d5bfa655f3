#pragma once

#include <optional>

#include "shell/state/platform.hpp"
#include "shell/state/work.hpp"

namespace lowline {

// Keeps the address bar true to the work.
class Autosave {
 public:
  explicit Autosave(Platform& platform) : platform_(platform) {}

  void tick(const Work& work) {
    if (!address_changes_ || address_changes_ == work.changes()) return;
    address_changes_.reset();
    platform_.set_address("");
  }
  // The address bar holds the work as it stands. Left there after a change, it would undo that change on a reload.
  void count_as_in_address(const Work& work) { address_changes_ = work.changes(); }
  // The address holds a lesson, which outlasts changes to the work.
  void leave_address_alone() { address_changes_.reset(); }

 private:
  Platform& platform_;
  std::optional<int> address_changes_;
};

}  // namespace lowline
