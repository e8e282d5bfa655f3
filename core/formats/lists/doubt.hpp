#pragma once

#include <string>
#include <vector>

namespace lowline {

struct Choice {
  // This is the "quantity" of "--answer column-4=quantity".
  std::string name;
  // For a button: "It is the quantity".
  std::string words;
};

// A question that a person must answer, because another reading of their list is plausible and would change what is
// cut.
struct Doubt {
  // What an answer names: "column-4", "hidden-rows".
  std::string topic;
  std::string question;
  // The first is what was taken.
  std::vector<Choice> choices;
  // Those that it is about, if any.
  std::vector<int> lines;
  // The table of the preview that it is about, and the column there. Each is -1 if there is none.
  int table = -1;
  int column = -1;
};

// "column-4", or "column-4-of-table-2". `column` counts from 0.
inline std::string column_topic(int column, const std::string& suffix) {
  return "column-" + std::to_string(column + 1) + suffix;
}

// Settles a doubt, or corrects a reading unasked: "column-4" takes any role, and "line-7" takes part, stock or skip.
struct Answer {
  std::string topic;
  std::string choice;

  bool operator==(const Answer&) const = default;
};

}  // namespace lowline
