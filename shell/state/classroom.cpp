#include "shell/state/classroom.hpp"

namespace lowline {

std::string Classroom::address() const {
  if (!lesson) return "";
  return lesson->fragment + (lesson->slide > 0 ? "/" + std::to_string(lesson->slide + 1) : "");
}

void Classroom::follow(Work::Change change) {
  if (change != Work::Change::opened) return;
  end_puzzle();
  if (!viewer.work.is_slide()) lesson.reset();
  const bool is_puzzle = viewer.view.mode == Mode::puzzle && lesson && lesson->current().scene == Scene::your_turn;
  // A view from a link may ask for a puzzle where there is none.
  if (viewer.view.mode == Mode::puzzle && !is_puzzle) viewer.view.mode = Mode::pack;
  if (is_puzzle) puzzle.emplace(viewer.platform, viewer.document());
}

void Classroom::end_puzzle() {
  if (!puzzle) return;
  puzzle.reset();
  viewer.platform.stop_seeking();
  viewer.platform.stop_search();
}

void Classroom::tick() {
  if (puzzle && puzzle->pieces_left() == 0) own_result.note_pile(puzzle->job(), puzzle->strip());
  // A teacher who tries a draft may answer it again and again.
  if (lesson && lesson->answer_shown && lesson->draft.empty() && lesson->current().takes_answers())
    own_result.close(question_key(lesson->lesson, lesson->slide));
}

void Classroom::collect(std::string_view text) {
  board.add(text);
  // The board may be scrolled past the lines that name them.
  viewer.messages.notice = board.damaged().empty() ? ""
                                                   : "The top of the board names " +
                                                         count_text(std::ssize(board.damaged()), "damaged code") + ".";
  screen.popover = Popover::board;
}

}  // namespace lowline
