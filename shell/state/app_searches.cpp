// The part of App that starts and stops the searches, and takes their answers. app.cpp has the changes to the document.

#include <functional>
#include <optional>
#include <utility>

#include "core/model/checker.hpp"
#include "core/model/input_error.hpp"
#include "shell/state/app.hpp"

namespace lowline {

void App::require_no_rejections() const {
  if (!messages.rejected.empty()) throw InputError(messages.rejected.begin()->second.reason);
  check_settings(draft_);
  if (job().piece_count() == 0) throw InputError("the list is empty: add a part with a width and a height");
}

// A generation can always be had again, but the result of a search cannot.
void App::keep_found_layout() {
  if (settled() && !document().generation && inspector.rank() != Inspector::by_hand) work_.change(document());
}

void App::pack() {
  require_no_rejections();
  tell_if_moves_are_lost();
  keep_found_layout();
  messages.alert.clear();
  evolving_ = false;
  screen.mode = Mode::pack;
  screen.pane = Pane::layout;
  playback.stop();
  inspector.restart(document());
  screen.editing = false;
  packing.start(unpacked_document());
}

void App::pack_quickly() {
  if (!std::exchange(evolving_, false)) return;
  screen.mode = Mode::pack;
  follow_document();
}

void App::keep_going() {
  require_no_rejections();
  evolving_ = false;
  playback.stop();
  inspector.restart(document());
  packing.start(document());
}

void App::stop() {
  packing.stop();
  playback.stop();
  comparison.stop();
  inspector.next_moment_at.reset();
}

void App::evolve(const std::function<void(Playback&)>& move, int rank) {
  require_no_rejections();
  if (!suits_genetic_methods(job())) return;
  tell_if_moves_are_lost();
  if (!playback.seeking()) keep_found_layout();
  packing.stop();
  evolving_ = true;
  screen.editing = false;
  catching_up_ = false;
  wanted_rank_ = rank;
  screen.mode = Mode::evolve;
  move(playback);
}

void App::inspect(const std::function<void(Inspector&)>& change) {
  if (inspector.empty()) return;
  playback.stop();
  change(inspector);
  const bool by_hand = inspector.rank() == Inspector::by_hand;
  Layout layout = inspector.layout_of(inspector.genes());
  require_valid(job(), layout);
  show(std::move(layout), by_hand ? std::nullopt : std::optional(playback.position()));
}

void App::on_generation(GenerationView view) {
  if (puzzle) return puzzle->on_generation(view);
  if (!playback.take(std::move(view))) return;
  const GenerationView& arrived = *playback.view();
  if (catching_up_ && playback.seeking()) return;
  inspector.enter(arrived.population);
  if (std::exchange(catching_up_, false)) {
    // The roulette keeps no elite, so the best of its run need not be in its last generation.
    const std::optional<int> rank = inspector.rank_with(*document().layout);
    rank ? inspector.choose(*rank) : inspector.restart(document());
    return;
  }
  show(arrived.layout, arrived.generation);
  if (playback.seeking() || wanted_rank_ == 0) return;
  inspect([rank = std::exchange(wanted_rank_, 0)](Inspector& it) { it.choose(rank); });
}

void App::on_layout(Layout layout) {
  if (puzzle) return puzzle->on_layout(std::move(layout));
  layout.is_quick = packing.is_quick();
  if (!packing.running() || (layout == document().layout && !document().generation)) return;
  screen.cuts_made = 0;
  show(std::move(layout), std::nullopt);
}

}  // namespace lowline
