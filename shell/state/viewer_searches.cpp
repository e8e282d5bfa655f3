#include <optional>
#include <utility>
#include <vector>

#include "core/model/checker.hpp"
#include "core/model/objective.hpp"
#include "shell/state/sheet_numbers.hpp"
#include "shell/state/viewer.hpp"

// The part of Viewer that searches for the job's own layout.
namespace lowline {

namespace {

// Proofs do not count here, since they are of the job and can go with either layout.
bool is_beaten(const Job& job, const Layout& layout, const std::optional<Layout>& rival) {
  return rival && is_better(rate(job, {rival->sheets}), rate(job, {layout.sheets}));
}

// A bound is of the layouts that place as much as the one that came with it.
Layout with_proof_of(const Layout& found, const Layout& own, const Job& job) {
  const bool is_comparable = rate(job, found).unplaced == rate(job, own).unplaced;
  Layout proven = own;
  proven.bound = found.bound;
  proven.cost_bound = found.cost_bound;
  proven.bar_bound = found.bar_bound;
  return is_comparable && !find_fault(job, proven) ? proven : own;
}

}  // namespace

void Viewer::pack() {
  search(/*from_own_layout=*/false);
  view.pane = LearnPane::figure;
  if (view.step != CutStep::output) view.step = CutStep::layout;
}

void Viewer::keep_going() { search(/*from_own_layout=*/true); }

void Viewer::search(bool from_own_layout) {
  require_ready();
  messages.alert.clear();
  bool has_begun_step = false;
  // The individual in view is a layout that the job has, too.
  if (view.generation && settled() && !is_beaten(job(), shown_->layout, document().layout)) {
    work.begin_step();
    work.set_layout(shown_->layout);
    has_begun_step = true;
  }
  leave_run();
  packing.start(from_own_layout ? document() : without_layout(document()));
  packing.has_changed_layout = has_begun_step;
}

void Viewer::on_layout(Layout found) {
  if (!packing.running()) return;
  if (shown_) keep_sheet_numbers(work.state(), *shown_, found);
  const std::optional<Layout>& own = document().layout;
  // Each layout of a search is better than its last, so once it leads there is nothing to compare.
  packing.leads = packing.leads || !is_beaten(job(), found, own);
  if (!packing.leads) found = with_proof_of(found, *own, job());
  found.is_quick = packing.is_quick();
  if (found == own) return;
  if (own && !packing.is_quick() && !std::exchange(packing.has_changed_layout, true)) work.begin_step();
  if (!own || found.sheets != own->sheets) view.cuts_made = 0;
  work.set_layout(found);
  show(std::move(found), std::nullopt);
  lock_cut_sheets();
}

void Viewer::lock_cut_sheets() {
  std::vector<Sheet> loose;
  for (std::size_t sheet = 0; sheet < shown_->booked.size(); ++sheet) {
    if (shown_->booked[sheet] && !shown_->locked[sheet]) loose.push_back(shown_->layout.sheets[sheet]);
  }
  if (loose.empty() || !work.is_own() || work.open_job().follows_other_tab) return;
  work.lock_cut_sheets(loose);
  messages.loss.clear();
  show(*document().layout, std::nullopt);
  // The search that is running does not know of these locks.
  if (packing.running()) packing.is_quick() ? packing.start_quickly(document()) : packing.start(document());
}

}  // namespace lowline
