#pragma once

#include <functional>
#include <string>
#include <utility>
#include <vector>

#include "shell/state/messages.hpp"

namespace lowline {

// Runs what the user asks for, and turns whatever goes wrong into a message.
class Actions {
 public:
  using Commit = std::function<void(const std::string& text)>;

  explicit Actions(Messages& messages) : messages_(messages) {}

  // If the action refuses its input, the reason becomes the alert. Any other exception is a failure of Lowline.
  void attempt(const std::function<void()>& action);
  // Panels ask for changes this way, so that nothing changes under them while they draw.
  void later(std::function<void()> action) { queue_.push_back(std::move(action)); }
  // The same for a field's entry, which stays in the field if it is refused.
  void enter(const std::string& field, const std::string& text, Commit commit);
  // Returns whether any action was waiting.
  bool run_waiting();

  // Null unless the field holds an entry that was refused.
  const Messages::Rejected* rejected_in(const std::string& field) const;

 private:
  Messages& messages_;
  std::vector<std::function<void()>> queue_;
};

}  // namespace lowline
