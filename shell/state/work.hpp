#pragma once

#include <cstdint>
#include <deque>
#include <functional>
#include <optional>
#include <utility>

#include "shell/state/job_state.hpp"
#include "shell/state/messages.hpp"

namespace lowline {

// The open job, with its undo.
class Work {
 public:
  // What has happened: another job was opened, this one was edited, or Undo or Redo has brought back a state.
  enum class Change : std::uint8_t { opened, edited, restored };

  Work(JobState state, View& view, Messages& messages) : view_(view), messages_(messages), now_{std::move(state)} {}

  const JobState& state() const { return now_.state; }
  const Document& document() const { return state().document; }
  const Job& job() const { return document().job; }
  const View& view() const { return view_; }
  // The same through all edits of one job, and another for each job that is opened.
  int lineage() const { return now_.lineage; }
  // Changes whenever the state does.
  int revision() const { return revision_; }

  // Each of these is one step of undo.
  void change(JobState state) { change(std::move(state), view_); }
  void change(JobState state, View view);
  void open(JobState state, View view);
  // Undo will come back to the page as it is now.
  void begin_step();
  // Forgets the steps since this job was opened, so that one undo leads to the job before.
  void replace(JobState state, View view);
  // The job that was saved before the page was loaded has a lineage that no other can get.
  static constexpr int resumed = -1;
  void resume(JobState state, View view);
  // A search's result for the same job, which is no step of its own.
  void set_layout(Layout layout);

  // A refused entry is the latest thing that the user did, so Undo takes that first.
  bool can_undo() const { return !undo_.empty() || messages_.has_refused_entry(); }
  bool can_redo() const { return !redo_.empty(); }
  void undo();
  void redo() { travel(redo_, undo_); }

  // The latest layout that the undo history has for this very job.
  std::optional<Layout> earlier_layout(const Document& document) const;

  std::function<void(Change)> on_change;

 private:
  struct Step {
    JobState state;
    int lineage = 0;
    View view;
  };

  void take(Step step, Change change);
  void travel(std::deque<Step>& from, std::deque<Step>& to);

  View& view_;
  Messages& messages_;
  Step now_;
  std::deque<Step> undo_;
  std::deque<Step> redo_;
  int lineages_ = 0;
  int revision_ = 0;
};

}  // namespace lowline
