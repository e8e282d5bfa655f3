#pragma once

#include <optional>
#include <string>

#include "shell/state/puzzle.hpp"
#include "shell/state/screen.hpp"
#include "shell/state/viewer.hpp"

namespace lowline {

// The lesson that the page is going through.
struct OpenLesson {
  Lesson lesson;
  // Only a built-in lesson has one.
  std::optional<int> number;
  int slide = 0;
  bool answer_shown = false;
  // Its link's fragment is kept, since it takes long to make for many slides.
  std::string fragment;
  // The identity of the draft that is being tried, whose corrections show at once.
  std::string draft;

  const Slide& current() const { return lesson.slides[slide]; }
  bool is_at_end() const { return slide + 1 == std::ssize(lesson.slides); }
};

// The lesson and the puzzle, if the page is in one. teaching.hpp has the ways through them.
class Classroom {
 public:
  Classroom(Viewer& its_viewer, Screen& its_screen) : viewer(its_viewer), screen(its_screen) {}

  // What follows the # of an address that opens this slide. Empty outside a lesson.
  std::string address() const;
  // Any job but a slide's ends the lesson.
  void follow(Work::Change change);
  void end_puzzle();

  Viewer& viewer;
  Screen& screen;
  std::optional<OpenLesson> lesson;
  // While it is there, the workers' answers are for it.
  std::optional<Puzzle> puzzle;
};

}  // namespace lowline
