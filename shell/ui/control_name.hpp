#pragma once

#include <string>

namespace lowline::ui {

// A control's identity, and the words that a screen reader says for it. The mirror, the focus and refused entries go by
// the id alone. So words that change, or that come from the user, cannot turn two controls into one.
struct ControlName {
  // Words that are fixed in the source serve as their own id.
  ControlName(const char* fixed);
  ControlName(std::string its_id, std::string its_words);

  std::string id;
  std::string words;
};

// For a control that is known by its place, such as "Delete row 3".
ControlName numbered(const std::string& before, int number, const char* after = "");

}  // namespace lowline::ui
