#pragma once

#include <cstdint>
#include <deque>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "shell/state/job_state.hpp"
#include "shell/state/messages.hpp"
#include "shell/state/open_job.hpp"
#include "shell/state/platform.hpp"

namespace lowline {

// The open job with its undo history. Past the start of that history, Undo leads to the job that was open before.
class Work {
 public:
  // What has happened: another job was opened, this one was edited, or Undo or Redo has brought back a state.
  enum class Change : std::uint8_t { opened, edited, restored };
  using Standing = OpenJob::Standing;

  Work(Platform& platform, View& view, Messages& messages) : platform_(platform), view_(view), messages_(messages) {}

  const OpenJob& open_job() const { return trail_[at_]; }
  const std::string& id() const { return open_job().id; }
  bool is_own() const { return open_job().standing == Standing::own; }
  bool is_slide() const { return open_job().standing == Standing::slide; }
  const JobState& state() const { return open_job().state; }
  const Document& document() const { return state().document; }
  const Job& job() const { return document().job; }
  const View& view() const { return view_; }
  // Rises whenever the state changes.
  int changes() const { return changes_; }
  DecimalMark mark() const { return mark_; }
  // The job with its lengths written as the browser's language writes them. Every job that is open has them so.
  Job in_own_notation(const Job& job) const;
  // For a job that has no name.
  static constexpr std::string_view start_of_default_name = "Job of ";
  std::string default_name() const {
    return std::string(start_of_default_name) + platform_.date_text(platform_.date(), /*with_time=*/true);
  }

  // As a new job, with an identity of its own.
  void open(JobState state, View view, Standing standing);
  void open(OpenJob job);
  // The job with this identity, if this tab still has it and its history.
  const OpenJob* find(const std::string& id) const;

  // One step of undo.
  void change(JobState state) { change(std::move(state), view_); }
  void change(JobState state, View view);
  // Undo will come back to the page as it is now.
  void begin_step();
  // A search's result for the same job, which is no step of its own.
  void set_layout(Layout layout);
  // Locks sheets of its layout that turn out to be cut already, which is no step of its own either.
  void lock_cut_sheets(const std::vector<Sheet>& sheets);
  // A borrowed job becomes the user's own.
  void keep();
  // The lesson is over. The job from before it comes back, unless there was none or the slide's job has been changed.
  void end_slide();

  // A refused entry is the latest thing that the user did, so Undo takes that first.
  bool can_undo() const { return !open_job().undo.empty() || at_ > 0 || messages_.has_refused_entry(); }
  bool can_redo() const { return !open_job().redo.empty() || at_ + 1 < trail_.size(); }
  void undo();
  void redo();
  // The latest layout that the undo history has for this very job.
  std::optional<Layout> earlier_layout(const Document& document) const;

  // These follow the saved jobs.
  void note_saved(std::string revision);
  void take_from_other_tab(const OpenJob& stored);
  // The open job goes on under another identity and name.
  void branch(std::string name);
  // It is saved no longer. If it is open it stays so, and its next edit saves it again.
  void forget(const std::string& id);

  // Is called while a job that is about to be left is still the open one.
  std::function<void()> before_leaving;
  // Is handed the state that Undo is about to bring back, and may throw InputError to refuse it.
  std::function<void(const JobState&)> before_undoing;
  std::function<void(Change)> on_change;

 private:
  OpenJob& current() { return trail_[at_]; }
  void announce(Change change);
  void leave();
  void go_to(std::size_t index);
  void travel(std::deque<OpenJob::Step>& from, std::deque<OpenJob::Step>& to);

  Platform& platform_;
  DecimalMark mark_ = platform_.decimal_mark();
  View& view_;
  Messages& messages_;
  // The jobs in the order in which they were opened. Until there is a first, an empty one stands in.
  std::vector<OpenJob> trail_{OpenJob{.standing = Standing::slide}};
  std::size_t at_ = 0;
  int changes_ = 0;
};

}  // namespace lowline
