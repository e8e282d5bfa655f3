#include "shell/state/editor.hpp"

#include <optional>
#include <utility>

#include "shell/state/carrying.hpp"
#include "shell/state/strip_width.hpp"

namespace lowline {

void Editor::change_job(JobSpec spec) {
  if (spec == *job()) return;
  JobState state = work.state();
  // Whoever changes the stock has chosen it, and needs no offer.
  if (spec.on_sheets != job()->on_sheets || spec.stock != job()->stock || spec.strip_width != job()->strip_width)
    state.wants_stock = false;
  if (spec.strip_width != job()->strip_width) state.strip_follows_parts = false;
  if (state.strip_follows_parts && !spec.on_sheets) spec.strip_width = suitable_strip_width(spec);
  work.change(edited(std::move(state), std::move(spec)));
}

JobState Editor::edited(JobState state, JobSpec spec) {
  spell_stock_as_parts(spec);
  spec.notation = notation_for(spec, mark());
  state = with_job(std::move(state), Job(std::move(spec)), messages);
  // An edit that is typed back meets the layout that the job had before.
  const bool needs_layout = !state.document.layout || state.document.layout->is_quick;
  if (std::optional<Layout> earlier = needs_layout ? work.earlier_layout(state.document) : std::nullopt)
    state.document.layout = std::move(earlier);
  return state;
}

void Editor::follow(Work::Change change) {
  const std::size_t rows = job()->parts.size();
  if (change == Work::Change::opened) screen.row_order = {};
  if (change == Work::Change::opened || rows < rows_before_) {
    screen.selection.reset();
    screen.typing_began.reset();
    screen.chosen_part = -1;
  }
  if (change == Work::Change::restored && rows != rows_before_) screen.row_order.sort_again(*job());
  screen.row_order.keep_within(static_cast<int>(rows));
  rows_before_ = rows;
}

}  // namespace lowline
