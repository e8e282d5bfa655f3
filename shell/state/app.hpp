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
#include "shell/state/storage/job_list.hpp"
#include "shell/state/storage/job_record.hpp"
#include "shell/state/storage/job_saver.hpp"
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

  // With what follows the # of the page's address: at the start, and whenever the browser changes it.
  void arrive(const std::string& fragment);
  // Until what was stored has been read, there is nothing to show.
  bool has_started() const { return has_started_; }
  // The page may be about to close. Returns whether all work will outlast it.
  bool save_now();
  // A tab that has slept may have missed the news of other tabs.
  void refresh() { on_stale(job_key(work.id())); }

  // After each frame. Returns whether anything was waiting.
  bool tick();
  void leave_lesson();
  void on_generation(GenerationView arrived);
  void on_layout(Layout layout);

  Platform& platform;
  Messages messages;
  Actions actions{messages};
  View view;
  Screen screen;
  Store store{platform};
  Work work{platform, view, messages};
  JobSaver saver{platform, store, work, messages};
  Editor editor{work, messages, screen};
  Lists lists{platform, editor};
  JobList job_list{platform, store, saver, editor};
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

  void on_stale(const std::string& key);

  Job followed_job_ = work.job();
  bool has_started_ = false;
  Popover popover_before_ = Popover::none;
};

}  // namespace lowline
