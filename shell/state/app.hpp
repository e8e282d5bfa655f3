#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "shell/state/actions.hpp"
#include "shell/state/autosave.hpp"
#include "shell/state/editor.hpp"
#include "shell/state/lesson_draft.hpp"
#include "shell/state/lists.hpp"
#include "shell/state/messages.hpp"
#include "shell/state/puzzle.hpp"
#include "shell/state/screen.hpp"
#include "shell/state/stage.hpp"
#include "shell/state/storage/store.hpp"
#include "shell/state/work.hpp"

namespace lowline {

// The lesson that the page is going through.
struct OpenLesson {
  Lesson lesson;
  // Of a built-in one.
  std::optional<int> number;
  int slide = 0;
  bool answer_shown = false;
  // Of its link, which takes long to make for many slides.
  std::string fragment;

  const Slide& current() const { return lesson.slides[slide]; }
  bool is_at_end() const { return slide + 1 == std::ssize(lesson.slides); }
};

// Owns the parts of the page's state, and tells each of what the others do.
class App {
 public:
  explicit App(Platform& platform);

  const Document& document() const { return work.document(); }
  const Job& job() const { return work.job(); }
  // The drawing fills the page, and all is in large type.
  bool lecturing() const { return view.presenting || lesson; }

  // After each frame. Returns whether anything was waiting.
  bool tick();
  void leave_lesson();
  void on_generation(GenerationView arrived);
  void on_layout(Layout layout);

  Platform& platform;
  Messages messages;
  Actions actions{messages};
  View view{.mode = Mode::evolve};
  Screen screen;
  Store store{platform};
  Work work;
  Editor editor{work, messages, screen};
  Lists lists{platform, editor};
  Stage stage{platform, messages, work, view};
  Autosave autosave{platform};
  LessonDraft lesson_draft{platform, messages};
  std::optional<OpenLesson> lesson;
  // While it is there, the workers' answers are for it.
  std::optional<Puzzle> puzzle;
  // The next file that is chosen is a list of stock.
  bool choosing_stock = false;

 private:
  void follow(Work::Change change);

  Job followed_job_ = work.job();
};

}  // namespace lowline
