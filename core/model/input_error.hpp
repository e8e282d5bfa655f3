#pragma once

#include <stdexcept>

namespace lowline {

// Input that is refused. The message is for the user, and names the place, the value and the rule.
class InputError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

}  // namespace lowline
