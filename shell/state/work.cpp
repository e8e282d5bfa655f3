#include "shell/state/work.hpp"

#include <algorithm>
#include <tuple>

#include "core/experiments/paper_tables.hpp"
#include "shell/state/carrying.hpp"
#include "shell/state/opening.hpp"
#include "shell/state/sawing.hpp"
#include "shell/state/view_rules.hpp"

namespace lowline {
namespace {

constexpr std::size_t most_jobs_in_trail = 10;

void push_step(std::deque<OpenJob::Step>& steps, OpenJob::Step step) {
  steps.push_back(std::move(step));
  // Large jobs get fewer steps, so that memory stays bounded.
  constexpr std::size_t most_steps = 200;
  constexpr std::size_t most_weight = 1'000'000;
  const auto weight_of = [](const OpenJob::Step& it) {
    const Job& job = it.state.document.job;
    return job.piece_count() + job->parts.size();
  };
  std::size_t weight = 0;
  for (const OpenJob::Step& earlier : steps) weight += weight_of(earlier);
  for (; steps.size() > 1 && (steps.size() > most_steps || weight > most_weight); steps.pop_front())
    weight -= weight_of(steps.front());
}

JobState with_name(JobState state, std::string name) {
  JobSpec spec = *state.document.job;
  spec.name = std::move(name);
  state.document.job = Job(std::move(spec));
  return state;
}

}  // namespace

Job Work::in_own_notation(const Job& job) const {
  if (job->notation == notation_for(*job, mark_)) return job;
  JobSpec spec = *job;
  spec.notation = notation_for(spec, mark_);
  return Job(std::move(spec));
}

void Work::announce(Change change) {
  current().state.document.job = in_own_notation(job());
  ++changes_;
  on_change(change);
}

void Work::leave() {
  before_leaving();
  current().view = view_;
}

void Work::go_to(std::size_t index) {
  at_ = index;
  view_ = current().view;
  announce(Change::opened);
}

void Work::open(JobState state, View view, Standing standing) {
  if (standing == Standing::own && state.document.job->name.empty())
    state = with_name(std::move(state), default_name());
  const std::string id = platform_.new_id();
  if (state.booking_name.empty()) state.booking_name = id;
  open({.id = id,
        .standing = standing,
        .state = std::move(state),
        .view = std::move(view),
        .needs_saving = standing == Standing::own});
}

void Work::open(OpenJob job) {
  leave();
  // Leaving has just saved it, so the copy that was handed in may be behind.
  if (job.id == id() && is_own())
    std::tie(job.revision, job.needs_saving) = std::tie(open_job().revision, open_job().needs_saving);
  trail_.resize(at_ + 1);
  std::erase_if(trail_, [&](const OpenJob& it) { return it.id == job.id || it.standing == Standing::slide; });
  if (trail_.size() == most_jobs_in_trail) trail_.erase(trail_.begin());
  trail_.push_back(std::move(job));
  go_to(trail_.size() - 1);
}

const OpenJob* Work::find(const std::string& id) const {
  const auto found = std::find_if(trail_.begin(), trail_.end(), [&](const OpenJob& it) { return it.id == id; });
  return found == trail_.end() ? nullptr : &*found;
}

void Work::begin_step() {
  push_step(current().undo, {state(), view_});
  current().redo.clear();
  trail_.resize(at_ + 1);
}

void Work::keep() {
  if (open_job().standing != Standing::borrowed) return;
  current().standing = Standing::own;
  current().needs_saving = true;
}

void Work::end_slide() {
  if (!is_slide()) return;
  current().standing = Standing::borrowed;
  // Every visit starts on the paper's example, so that is nothing to return to.
  const bool came_from_a_job = at_ > 0 && (trail_[at_ - 1].standing == Standing::own ||
                                           trail_[at_ - 1].state.document.job->parts != table_one_job().parts);
  if (!came_from_a_job || !open_job().undo.empty()) return;
  leave();
  trail_[at_ - 1].view.presenting = view_.presenting;
  go_to(at_ - 1);
}

void Work::change(JobState state, View view) {
  begin_step();
  if (!is_own() && !is_slide() && state.document.job->name.empty()) state = with_name(std::move(state), default_name());
  keep();
  current().state = std::move(state);
  current().needs_saving = is_own();
  current().follows_other_tab = false;
  view_ = std::move(view);
  announce(Change::edited);
}

void Work::set_layout(Layout layout) {
  OpenJob& job = current();
  if (!layout.is_quick) {
    keep();
    job.follows_other_tab = false;
  }
  // The tab that made the edit saves its quick layout, so that both come to show the same.
  job.needs_saving = job.needs_saving || (is_own() && !job.follows_other_tab);
  job.state.document.layout = std::move(layout);
  tell_of_lost_moves(job.state, messages_);
  ++changes_;
}

void Work::lock_cut_sheets(const std::vector<Sheet>& sheets) {
  JobState& now = current().state;
  now.document.locked.insert(now.document.locked.end(), sheets.begin(), sheets.end());
  now.sheets_off_the_list = std::max(0, now.sheets_off_the_list - static_cast<int>(sheets.size()));
  current().needs_saving = is_own();
  ++changes_;
}

void Work::undo() {
  if (messages_.has_refused_entry()) return messages_.clear();
  if (!open_job().undo.empty()) {
    before_undoing(open_job().undo.back().state);
    return travel(current().undo, current().redo);
  }
  if (at_ == 0) return;
  leave();
  go_to(at_ - 1);
}

void Work::redo() {
  if (!open_job().redo.empty()) return travel(current().redo, current().undo);
  if (at_ + 1 == trail_.size()) return;
  leave();
  go_to(at_ + 1);
}

void Work::travel(std::deque<OpenJob::Step>& from, std::deque<OpenJob::Step>& to) {
  messages_.clear();
  OpenJob& job = current();
  to.push_back({job.state, view_});
  job.needs_saving = job.needs_saving || (is_own() && job.state != from.back().state);
  job.follows_other_tab = false;
  job.state = std::move(from.back().state);
  view_ = with_layout_of(from.back().view, view_);
  // The place at the saw comes back with its layout, but cuts made in that layout since then stay made.
  const SawPlace& saw = from.back().view.saw;
  const std::optional<Layout>& layout = job.state.document.layout;
  if (layout && saw.layout != view_.saw.layout && saw.layout == layout_checksum(*layout)) view_.saw = saw;
  from.pop_back();
  announce(Change::restored);
}

std::optional<Layout> Work::earlier_layout(const Document& document) const {
  for (auto step = open_job().undo.rbegin(); step != open_job().undo.rend(); ++step) {
    const Document& earlier = step->state.document;
    if (earlier.layout && earlier.locked == document.locked && earlier.job == document.job) return earlier.layout;
  }
  return std::nullopt;
}

void Work::note_saved(std::string revision) {
  current().revision = std::move(revision);
  current().needs_saving = false;
}

void Work::take_from_other_tab(const OpenJob& stored) {
  for (OpenJob& job : trail_) {
    if (job.id != stored.id) continue;
    const bool is_open = &job == &current();
    // A run of changes from another tab is one step of undo here.
    if (job.revision != stored.revision && !std::exchange(job.follows_other_tab, true)) {
      push_step(job.undo, {job.state, is_open ? view_ : job.view});
      job.redo.clear();
    }
    job.standing = Standing::own;
    job.revision = stored.revision;
    job.state = stored.state;
    if (is_open) return announce(Change::edited);
  }
}

void Work::branch(std::string name) {
  OpenJob& job = current();
  job.id = platform_.new_id();
  job.state = with_name(std::move(job.state), std::move(name));
  job.revision.clear();
  job.needs_saving = true;
  announce(Change::edited);
}

void Work::forget(const std::string& id) {
  const OpenJob* job = find(id);
  if (job == nullptr) return;
  const auto index = static_cast<std::size_t>(job - trail_.data());
  if (index == at_) {
    current().standing = Standing::borrowed;
    current().revision.clear();
    current().needs_saving = false;
    ++changes_;
    return;
  }
  trail_.erase(trail_.begin() + index);
  if (index < at_) --at_;
}

}  // namespace lowline
