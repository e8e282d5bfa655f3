#pragma once

#include <set>
#include <string>
#include <vector>

#include "core/support/random.hpp"
#include "tests/support/page.hpp"

namespace lowline {

// Something that a user does in one tab, with its details left to chance.
struct UserAction {
  enum class Kind : std::uint8_t {
    // It changes the open job in one step of undo.
    edit,
    // The same, and it may make entries in the shop.
    booking,
    // Undo and Redo, of the job or of an entry of the shop.
    travel,
    other,
  };

  const char* name;
  Kind kind;
  // `mark` is a text that no other action has had. An action that writes anything writes that.
  void (*perform)(Page& tab, Random& random, const std::string& mark);
};

const std::vector<UserAction>& user_actions();

// The marks that the actions have left.
std::set<std::string> marks_in(const JobState& state);
std::set<std::string> marks_in(const Lesson& lesson);

}  // namespace lowline
