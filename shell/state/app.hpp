#pragma once

#include <cstdint>
#include <string>

#include "shell/state/actions.hpp"
#include "shell/state/answers.hpp"
#include "shell/state/classroom.hpp"
#include "shell/state/editor.hpp"
#include "shell/state/lesson_draft.hpp"
#include "shell/state/lists.hpp"
#include "shell/state/messages.hpp"
#include "shell/state/navigation.hpp"
#include "shell/state/screen.hpp"
#include "shell/state/shop/job_stock.hpp"
#include "shell/state/shop/shop.hpp"
#include "shell/state/storage/job_list.hpp"
#include "shell/state/storage/job_saver.hpp"
#include "shell/state/storage/migration.hpp"
#include "shell/state/storage/store.hpp"
#include "shell/state/viewer.hpp"
#include "shell/state/work.hpp"

namespace lowline {

// Owns the parts of the page's state, and tells each of what the others do.
class App {
 public:
  explicit App(Platform& platform);

  const Document& document() const { return work.document(); }
  const Job& job() const { return work.job(); }

  // At the start, and whenever the browser goes to another entry of its history. See Navigation::arrive.
  void arrive(const std::string& fragment, const std::string& entry);
  // Until what was stored has been read, there is nothing to show.
  bool has_started() const { return navigation.has_started(); }
  // The page may be about to close. Returns whether all work will outlast it.
  bool save_now();
  // A tab that has slept may have missed the news of other tabs.
  void refresh();

  // After each frame. Returns whether anything was waiting.
  bool tick();
  void on_generation(GenerationView arrived);
  void on_layout(Layout layout);

  Platform& platform;
  Messages messages;
  Actions actions{messages};
  View view;
  Screen screen;
  Store store{platform};
  Migration migration{platform, store};
  RememberedAnswers answers{store};
  Shop shop{platform, store, messages};
  Work work{platform, view, messages};
  JobSaver saver{platform, store, work, messages};
  Editor editor{work, messages, screen};
  JobList job_list{platform, store, shop, saver, editor};
  Viewer viewer{platform, messages, work, view, shop};
  JobStock job_stock{shop, editor, viewer};
  Lists lists{platform, answers, job_stock, editor};
  LessonDraft lesson_draft{platform, store, messages};
  Classroom classroom{viewer, screen};
  Navigation navigation{saver, classroom, lesson_draft};

 private:
  void follow(Work::Change change);

  void tell_of_unreadable_entries();
  void on_stale(const std::string& key);

  bool has_arrived_ = false;
  bool has_greeted_ = false;
  // What the page said at the end of the last frame. An edit after that makes it old news.
  std::string notice_told_;
  std::string alert_told_;
  Popover popover_before_ = Popover::none;
};

}  // namespace lowline
