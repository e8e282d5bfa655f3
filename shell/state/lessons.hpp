#pragma once

#include <string>
#include <vector>

#include "shell/state/screen.hpp"

namespace lowline {

// A lesson sets the page up, and asks one question. The texts are in assets/lessons.
struct Lesson {
  std::string title;
  std::string text;
  std::string question;
  std::string answer;
  std::string example;
  Mode mode = Mode::evolve;
  View view = View::layout;
  int generation = 0;
};

const std::vector<Lesson>& lessons();

}  // namespace lowline
