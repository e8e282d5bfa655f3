#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "shell/state/actions.hpp"
#include "shell/state/autosave.hpp"
#include "shell/state/comparison.hpp"
#include "shell/state/inspector.hpp"
#include "shell/state/lesson_draft.hpp"
#include "shell/state/list_source.hpp"
#include "shell/state/messages.hpp"
#include "shell/state/packing.hpp"
#include "shell/state/playback.hpp"
#include "shell/state/puzzle.hpp"
#include "shell/state/screen.hpp"
#include "shell/state/shown.hpp"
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

// Keeps the document, the searches and the layout shown in step. Panels read its parts, and ask for changes
// through `later`, so that nothing changes under them while they draw.
class App {
 public:
  explicit App(Platform& platform);

  const Work& work() const { return work_; }
  const Document& document() const { return work_.document(); }
  const Job& job() const { return document().job; }
  // Null until there is a first layout.
  const std::shared_ptr<const Shown>& shown() const { return shown_; }
  // Whether the layout shown is that of the job as it stands.
  bool settled() const { return document().layout.has_value(); }
  // The settings as entered: factors that do not yet sum to 1 wait here.
  const GeneticSettings& draft() const { return draft_; }
  bool busy() const { return packing.running() || playback.busy() || comparison.running(); }

  // The drawing fills the page, and all is in large type.
  bool lecturing() const { return screen.presenting || lesson; }

  // After each frame. Returns whether anything was waiting.
  bool tick();

  void resume(Document document);

  // Each of these is one step of undo. They throw InputError.
  void load(Document document);
  // Loads another reading of the job that is open, which keeps its entry among the saved jobs.
  void reload(Document document);
  // A lesson's slides are together one step of undo and one saved job, and say nothing about the user's shop.
  void present(Document document, bool as_new_job);
  void change_job(JobSpec spec);
  // Only a new list gets an entry of its own among the saved jobs.
  enum class Change : std::uint8_t { edit, reading, new_list };
  // The locks that can come along do. The user is told of those that cannot, and of moves by hand that are lost.
  void replace_job(JobSpec spec, Change change);
  // To one made by hand.
  void change_layout(Layout layout);
  void change_locks(std::vector<Sheet> locks);
  void change_settings(const GeneticSettings& settings);
  void undo();
  void redo();

  void leave_lesson();

  // Throws InputError while a field shows something other than what would be used.
  void require_no_rejections() const;
  void pack();
  void keep_going();
  // Leaves the genetic run for the quick search that follows an edit.
  void pack_quickly();
  void stop();
  // Moves the genetic run with `move`, and shows where it arrives.
  void evolve(const std::function<void(Playback&)>& move, int rank = 0);
  // Changes the individual in hand with `change`, and shows it.
  void inspect(const std::function<void(Inspector&)>& change);

  // Answers from the workers.
  void on_generation(GenerationView view);
  void on_layout(Layout layout);

  Platform& platform;
  Messages messages;
  Actions actions{messages};
  Screen screen;
  Playback playback;
  Packing packing;
  Inspector inspector;
  Comparison comparison;
  Autosave autosave;
  LessonDraft lesson_draft;
  std::optional<OpenLesson> lesson;
  // While it is there, the workers' answers are for it.
  std::optional<Puzzle> puzzle;
  std::optional<ListSource> list;
  // The next file that is chosen is a list of stock.
  bool choosing_stock = false;

 private:
  Document unpacked_document() const;
  void begin_document();
  void follow_document();
  void remember_changed_shop(const Job& before);
  void travel(void (Work::*step)());
  void show(Layout layout, std::optional<int> generation);
  void show_document();

  void keep_found_layout();
  void note_sheets_made_by_hand(const Layout& layout);
  std::string moves_at_risk() const;
  void tell_if_moves_are_lost();

  Work work_;
  GeneticSettings draft_;
  std::shared_ptr<const Shown> shown_;
  // The sheets that the latest moves have made, so that one that Undo brings back is known too.
  std::vector<Sheet> made_by_hand_;
  // Whether an edit is answered by the genetic run's first generation, or by a quick search.
  bool evolving_ = true;
  // The run is catching up with a layout that came with the document.
  bool catching_up_ = false;
  int wanted_rank_ = 0;
  std::optional<bool> was_at_saw_;
};

}  // namespace lowline
