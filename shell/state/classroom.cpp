#include "shell/state/classroom.hpp"

namespace lowline {

std::string Classroom::address() const {
  if (!lesson) return "";
  return lesson->fragment + (lesson->slide > 0 ? "/" + std::to_string(lesson->slide + 1) : "");
}

void Classroom::follow(Work::Change change) {
  if (change != Work::Change::opened) return;
  end_puzzle();
  if (!stage.work.is_slide()) lesson.reset();
  const bool is_puzzle = stage.view.mode == Mode::puzzle && lesson && lesson->current().scene == Scene::your_turn;
  // A view from a link may ask for a puzzle where there is none.
  if (stage.view.mode == Mode::puzzle && !is_puzzle) stage.view.mode = Mode::pack;
  if (is_puzzle) puzzle.emplace(stage.platform, stage.document());
}

void Classroom::end_puzzle() {
  if (!puzzle) return;
  puzzle.reset();
  stage.platform.stop_seeking();
  stage.platform.stop_search();
}

}  // namespace lowline
