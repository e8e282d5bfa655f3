#pragma once

#include <optional>
#include <string>

#include "shell/state/puzzle.hpp"
#include "shell/state/results/class_board.hpp"
#include "shell/state/results/own_result.hpp"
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

  // The clicker has started the slide's comparison, and has been told that it is still running.
  bool has_tried_comparison = false;
  bool was_asked_to_wait = false;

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
  // After each frame. It notes a finished puzzle, and an answer that has been shown.
  void tick();
  // Adds the results in the text to the board, and shows that.
  void collect(std::string_view text);

  Viewer& viewer;
  Screen& screen;
  std::optional<OpenLesson> lesson;
  // While it is there, the workers' answers are for it.
  std::optional<Puzzle> puzzle;
  OwnResult own_result{viewer.platform};
  ClassBoard board{viewer.platform, viewer.messages};
};

}  // namespace lowline
