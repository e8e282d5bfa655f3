#include "shell/state/actions.hpp"

#include <new>

#include "core/model/input_error.hpp"

namespace lowline {

void Actions::attempt(const std::function<void()>& action) {
  try {
    action();
  } catch (const InputError& error) {
    messages_.alert = error.what();
  } catch (const std::bad_alloc&) {
    messages_.failure = "Lowline failed: it ran out of memory.";
  } catch (const std::exception& error) {
    messages_.failure = std::string("Lowline failed: ") + error.what() + ".";
  }
}

void Actions::enter(const std::string& field, const std::string& text, Commit commit) {
  later([this, field, text, commit = std::move(commit)] {
    messages_.rejected.erase(field);
    // Another field may still hold an entry that is not in the job.
    messages_.alert = messages_.rejected.empty() ? "" : messages_.rejected.begin()->second.reason;
    try {
      commit(text);
    } catch (const AmbiguousEntry& question) {
      messages_.rejected[field] = {text, question.what()};
      messages_.question = {question.what(), field, question.meanings, commit};
      throw;
    } catch (const InputError& error) {
      messages_.rejected[field] = {text, error.what()};
      throw;
    }
  });
}

bool Actions::run_waiting() {
  const std::vector<std::function<void()>> waiting = std::exchange(queue_, {});
  for (const std::function<void()>& action : waiting) attempt(action);
  return !waiting.empty();
}

const Messages::Rejected* Actions::rejected_in(const std::string& field) const {
  const auto found = messages_.rejected.find(field);
  return found == messages_.rejected.end() ? nullptr : &found->second;
}

}  // namespace lowline
