#include <optional>
#include <utility>

#include "shell/state/stage.hpp"

// The part of Stage that searches for the job's own layout.
namespace lowline {

void Stage::pack() {
  begin_search();
  view.pane = Pane::layout;
  Document afresh = document();
  afresh.layout.reset();
  packing.start(std::move(afresh));
}

void Stage::keep_going() {
  begin_search();
  packing.start(document());
}

void Stage::begin_search() {
  require_ready();
  messages.alert.clear();
  leave_run();
}

void Stage::on_layout(Layout found) {
  if (!packing.running()) return;
  found.is_quick = packing.is_quick();
  if (found == document().layout) return;
  if (document().layout && !packing.is_quick() && !std::exchange(packing.has_changed_layout, true)) work.begin_step();
  take_layout(std::move(found));
}

void Stage::take_layout(Layout layout) {
  view.cuts_made = 0;
  work.set_layout(layout);
  show(std::move(layout), std::nullopt);
}

}  // namespace lowline
