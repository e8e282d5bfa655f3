#include "shell/state/work.hpp"

#include "shell/state/carrying.hpp"
#include "shell/state/view_rules.hpp"

namespace lowline {

void Work::begin_step() {
  undo_.push_back({now_.state, now_.lineage, view_});
  redo_.clear();

  // Large jobs get fewer steps, so that memory stays bounded.
  constexpr std::size_t most_steps = 200;
  constexpr std::size_t most_weight = 1'000'000;
  const auto weight_of = [](const Step& step) {
    const Job& job = step.state.document.job;
    return job.piece_count() + job->parts.size();
  };
  std::size_t weight = 0;
  for (const Step& earlier : undo_) weight += weight_of(earlier);
  for (; undo_.size() > 1 && (undo_.size() > most_steps || weight > most_weight); undo_.pop_front())
    weight -= weight_of(undo_.front());
}

void Work::take(Step step, Change change) {
  now_ = std::move(step);
  view_ = now_.view;
  ++revision_;
  on_change(change);
}

void Work::change(JobState state, View view) {
  begin_step();
  take({std::move(state), now_.lineage, std::move(view)}, Change::edited);
}

void Work::open(JobState state, View view) {
  begin_step();
  take({std::move(state), ++lineages_, std::move(view)}, Change::opened);
}

void Work::replace(JobState state, View view) {
  while (!undo_.empty() && undo_.back().lineage == now_.lineage) undo_.pop_back();
  redo_.clear();
  take({std::move(state), now_.lineage, std::move(view)}, Change::opened);
}

void Work::resume(JobState state, View view) { take({std::move(state), resumed, std::move(view)}, Change::opened); }

void Work::set_layout(Layout layout) {
  now_.state.document.layout = std::move(layout);
  tell_of_lost_moves(now_.state, messages_);
  ++revision_;
}

void Work::undo() { messages_.has_refused_entry() ? messages_.clear() : travel(undo_, redo_); }

void Work::travel(std::deque<Step>& from, std::deque<Step>& to) {
  if (from.empty()) return;
  messages_.clear();
  to.push_back({now_.state, now_.lineage, view_});
  Step step = std::move(from.back());
  from.pop_back();
  const bool is_same_job = step.lineage == now_.lineage;
  if (is_same_job) step.view = with_layout_of(step.view, view_);
  take(std::move(step), is_same_job ? Change::restored : Change::opened);
}

std::optional<Layout> Work::earlier_layout(const Document& document) const {
  for (auto step = undo_.rbegin(); step != undo_.rend() && step->lineage == now_.lineage; ++step) {
    const Document& earlier = step->state.document;
    if (earlier.layout && earlier.locked == document.locked && earlier.job == document.job) return earlier.layout;
  }
  return std::nullopt;
}

}  // namespace lowline
