#include "shell/state/viewer.hpp"

#include <utility>
#include <vector>

#include "core/model/checker.hpp"
#include "shell/state/carrying.hpp"
#include "shell/state/sawing.hpp"
#include "shell/state/shop/booking.hpp"
#include "shell/state/view_rules.hpp"

// What the viewer shows. viewer_searches.cpp has the searches for the job's own layout.
namespace lowline {

Viewer::Viewer(Platform& its_platform, Messages& its_messages, Work& its_work, View& its_view, const Shop& shop)
    : platform(its_platform),
      messages(its_messages),
      work(its_work),
      view(its_view),
      playback(platform),
      packing(platform),
      inspector(view),
      comparison(platform),
      shop_(shop),
      run_(work.document()) {}

Document Viewer::shown_document() const {
  Document result = document();
  View seen = view;
  if (view.generation) {
    result.layout = settled() ? std::optional(shown_->layout) : std::nullopt;
    if (view.order.empty()) result.generation = view.generation;
  } else {
    seen.order.clear();
  }
  if (seen != view_of(result)) result.view = std::move(seen);
  return result;
}

const GeneticSettings& Viewer::draft() const {
  return messages.refused_settings ? *messages.refused_settings : document().settings;
}

void Viewer::follow(Work::Change change) {
  const bool is_opened = change == Work::Change::opened;
  const bool is_other_run = is_opened || job() != run_.job || document().settings != run_.settings;
  const bool is_other_problem =
      is_other_run && !is_opened && (document().settings != run_.settings || !packs_alike(run_.job, job()));
  if (is_other_problem && change == Work::Change::edited) {
    if (shown_ && has_unbooked_cuts(view.saw, *shown_) && messages.loss.empty())
      messages.loss =
          job()->on_sheets
              ? "You have begun to saw, and this change plans the sheets anew. To keep a sheet as it is, press Undo "
                "and mark it as cut first."
              : "You have begun to saw, and this change plans the roll anew. Undo brings the old plan back.";
    view = from_the_start(view, job());
  }
  if (is_opened || (is_other_problem && comparison.is_of_job())) comparison.forget();
  if (is_other_run) {
    run_ = {job(), std::nullopt, document().settings};
    playback.restart(run_);
  }
  show_view();
}

void Viewer::show_view() {
  fit_view(view, document());
  packing.stop();
  playback.stop();
  breeding.stop();
  inspector.restart(document());
  hand = {};
  settled_ = false;
  catching_up_ = view.generation.has_value();
  if (view.generation) {
    if (view.rank == View::rank_of_layout) show_layout_as_individual();
    return playback.seek(*view.generation);
  }

  const std::optional<Layout>& layout = document().layout;
  if (layout) {
    show(*layout, std::nullopt);
    lock_cut_sheets();
  }
  // A layout that has outlasted an edit has no bound yet, and may be easy to beat.
  const bool wants_search = !layout || (layout->is_quick && layout->bound == 0);
  if (wants_search && (view.mode == Mode::pack || view.mode == Mode::compare))
    packing.start_quickly(with_moves_held(work.state()));
}

void Viewer::show_layout_as_individual() {
  if (!view.generation || !document().layout) return;
  show(*document().layout,
       view.order.empty() ? std::optional<ShownIndividual>({*view.generation, view.rank}) : std::nullopt);
}

void Viewer::show(Layout layout, std::optional<ShownIndividual> individual) {
  shop_changes_shown_ = shop_.changes();
  std::vector<bool> booked = booked_flags(shop_, work.state(), layout);
  shown_ = std::make_shared<const Shown>(job(), std::move(layout), individual, document().locked, std::move(booked),
                                         view.workspace);
  settled_ = true;
  hand = {};
  view.sheet = std::min(view.sheet, std::max(0, static_cast<int>(shown_->groups.size()) - 1));
  if (view.mode == Mode::saw) fit_saw_place(view.saw, *shown_);
}

bool Viewer::tick() {
  const bool shows_old_bookings = shop_changes_shown_ != shop_.changes() && settled() && job()->on_sheets;
  if (shows_old_bookings) show(*document().layout, std::nullopt);
  if (view.mode == Mode::saw) view.sheet = view.saw.sheet;
  playback.tick();
  if (playback.seeking()) view.generation = playback.position();
  if (view.run_view != RunView::placing || view.mode != Mode::evolve) inspector.next_moment_at.reset();
  if (view.run_view != RunView::breeding || view.mode != Mode::evolve) breeding.stop();
  const bool has_bred = breeding.tick();
  const int moment_before = view.moment;
  inspector.tick(platform.now());
  if (inspector.next_moment_at) platform.wake_in(*inspector.next_moment_at - platform.now());
  return view.moment != moment_before || shows_old_bookings || has_bred;
}

void Viewer::require_ready() const {
  messages.require_no_refused_entry();
  if (job().piece_count() == 0) throw InputError("the list is empty: add a part with a width and a height");
}

void Viewer::choose_mode(Mode mode) {
  if (mode == Mode::pack && document().layout) return leave_run();
  view.mode = mode;
  if (mode != Mode::evolve || view.generation || !suits_genetic_methods(job())) return;
  view.generation = playback.position();
  show_view();
}

void Viewer::leave_run() {
  view.mode = Mode::pack;
  if (std::exchange(view.generation, std::nullopt)) show_view();
}

void Viewer::change_settings(const GeneticSettings& settings) {
  messages.refused_settings = settings;
  check_settings(settings);
  messages.refused_settings.reset();
  messages.alert.clear();
  if (settings == document().settings) return;
  JobState changed = work.state();
  changed.document.settings = settings;
  work.change(std::move(changed));
}

void Viewer::compare(Experiment experiment, std::string title, bool is_of_job) {
  stop();
  messages.alert.clear();
  comparison.start(std::move(experiment), std::move(title), is_of_job);
  view.pane = LearnPane::figure;
}

void Viewer::evolve(const std::function<void(Playback&)>& move, int rank) {
  require_ready();
  if (!suits_genetic_methods(job()) || view.workspace == Workspace::cut) return;
  // The job's own layout, or an order made by hand, goes out of sight, and Undo is where people look for it.
  if ((!view.generation && document().layout) || (!view.order.empty() && !work.is_slide())) work.begin_step();
  packing.stop();
  catching_up_ = false;
  view.mode = Mode::evolve;
  view.rank = rank;
  view.order.clear();
  view.moments_left = 0;
  breeding.stop();
  move(playback);
  view.generation = playback.position();
}

void Viewer::inspect(const std::function<void(Inspector&)>& change) {
  if (inspector.empty()) return;
  pause();
  View other = view;
  change(inspector);
  if (view.order != other.order && !work.is_slide()) {
    // The step of undo is to hold the view from before the change.
    std::swap(view, other);
    work.begin_step();
    std::swap(view, other);
  }
  show_individual();
}

void Viewer::pause() {
  const bool was_seeking = playback.seeking();
  playback.stop();
  breeding.stop();
  if (was_seeking && view.run_view == RunView::breeding) view.moments_left = 0;
  if (was_seeking && playback.view()) show_generation_reached();
}

void Viewer::stop() {
  packing.stop();
  pause();
  comparison.stop();
  inspector.next_moment_at.reset();
}

void Viewer::on_generation(GenerationView arrived) {
  if (playback.take(std::move(arrived)) && !(catching_up_ && playback.seeking())) show_generation_reached();
}

void Viewer::show_generation_reached() {
  catching_up_ = false;
  const bool is_wanted_one = view.generation == playback.view()->generation;
  view.generation = playback.position();
  const bool seeks_layout = view.rank == View::rank_of_layout && is_wanted_one;
  inspector.enter(playback.view()->population);
  if (seeks_layout) {
    // The roulette keeps no elite, so the best of its run need not be in its last generation.
    const std::optional<int> rank = inspector.rank_with(*document().layout);
    if (!rank) {
      view.rank = View::rank_of_layout;
      return inspector.restart(document());
    }
    inspector.choose(*rank);
  }
  show_individual();
}

void Viewer::show_individual() {
  const GenerationView& reached = *playback.view();
  if (inspector.rank() == 0) return show(reached.layout, {{reached.generation, 0}});
  Layout layout = inspector.layout_of(inspector.genes());
  require_valid(job(), layout);
  const bool is_by_hand = inspector.rank() == Inspector::by_hand;
  show(std::move(layout), is_by_hand ? std::nullopt : std::optional<ShownIndividual>({reached.generation, view.rank}));
}

}  // namespace lowline
