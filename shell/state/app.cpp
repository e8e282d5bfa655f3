#include "shell/state/app.hpp"

#include <algorithm>
#include <exception>
#include <memory>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "core/editing/locks.hpp"
#include "core/experiments/paper_tables.hpp"
#include "core/model/checker.hpp"
#include "core/model/input_error.hpp"
#include "shell/state/sawing.hpp"
#include "shell/state/shop.hpp"

namespace lowline {

namespace {

// A first generation of a larger job would keep the user waiting.
constexpr int most_pieces_to_evolve_unasked = 3'000;

// Labels decide nothing, and a price decides nothing where there is only one sheet to buy.
bool packs_alike(const JobSpec& before, JobSpec after) {
  if (before.parts.size() != after.parts.size() || before.stock.size() != after.stock.size()) return false;
  for (std::size_t row = 0; row < after.parts.size(); ++row) after.parts[row].label = before.parts[row].label;
  if (after.stock.size() == 1) after.stock[0].price = before.stock[0].price;
  return after == before;
}

bool is_among(const Sheet& sheet, const std::vector<Sheet>& sheets) {
  return std::find(sheets.begin(), sheets.end(), sheet) != sheets.end();
}

}  // namespace

App::App(Platform& its_platform)
    : platform(its_platform),
      playback(platform),
      packing(platform),
      comparison(platform),
      autosave(platform),
      lesson_draft(platform, messages),
      work_({Job(table_one_job())}) {
  follow_document();
}

bool App::tick() {
  const bool has_acted = actions.run_waiting();
  playback.tick();
  if (screen.view != RunView::placing || screen.mode != Mode::evolve) inspector.next_moment_at.reset();
  const int moment_before = inspector.wanted_moment();
  inspector.tick(platform.now());
  if (inspector.next_moment_at) platform.wake_in(*inspector.next_moment_at - platform.now());
  if (std::exchange(was_at_saw_, screen.at_saw) != screen.at_saw) keep_sawing(platform, screen.at_saw);
  if (lesson) autosave.leave_address_alone();
  const bool had_notice = !messages.notice.empty();
  autosave.tick(work_, packing.running() || playback.playing() || playback.seeking(), messages);
  return has_acted || moment_before != inspector.wanted_moment() || had_notice == messages.notice.empty();
}

void App::load(Document document) {
  autosave.save(work_, messages);
  work_.open(std::move(document));
  begin_document();
}

void App::resume(Document document) {
  work_.resume(std::move(document));
  begin_document();
}

void App::reload(Document document) {
  const Job before = job();
  work_.change(std::move(document));
  remember_changed_shop(before);
  begin_document();
}

void App::present(Document document, bool as_new_job) {
  if (as_new_job) return load(std::move(document));
  work_.replace(std::move(document));
  begin_document();
}

void App::leave_lesson() {
  if (std::exchange(lesson, std::nullopt)) platform.set_address("");
  if (!puzzle) return;
  puzzle.reset();
  platform.stop_seeking();
  platform.stop_search();
}

void App::begin_document() {
  if (settled()) evolving_ = document().generation.has_value();
  if (settled() || screen.mode == Mode::compare) screen.mode = evolving_ ? Mode::evolve : Mode::pack;
  leave_lesson();
  screen.editing = false;
  screen.row_order = {};
  screen.view = RunView::layout;
  messages.clear();
  draft_ = document().settings;
  follow_document();
}

Document App::unpacked_document() const {
  return {job(), std::nullopt, document().settings, std::nullopt, document().locked};
}

void App::change_job(JobSpec spec) {
  if (spec == *job()) return;
  if (!packs_alike(*job(), spec)) return replace_job(std::move(spec), Change::edit);
  const Job before = job();
  Document changed = document();
  changed.job = Job(std::move(spec));
  if (changed.layout && changed.job->stock != before->stock) {
    // Both were worked out at the old price.
    changed.layout->cost_bound = 0;
    changed.layout->stage_choices.clear();
  }
  work_.change(std::move(changed));
  remember_changed_shop(before);
  follow_document();
}

void App::replace_job(JobSpec spec, Change change) {
  const Job before = job();
  Document changed = unpacked_document();
  changed.job = Job(std::move(spec));
  CarriedLocks carried = carry_locks(before, document().locked, changed.job);
  changed.locked = std::move(carried.locks);
  const std::string lost_moves = moves_at_risk();
  if (change == Change::edit) {
    work_.change(std::move(changed));
    remember_changed_shop(before);
    follow_document();
  } else {
    change == Change::new_list ? load(std::move(changed)) : reload(std::move(changed));
  }
  if (!lost_moves.empty()) messages.notice = lost_moves;
  if (!carried.losses.empty()) messages.loss = carried.losses;
}

void App::change_layout(Layout layout) {
  require_valid(job(), layout);
  stop();
  evolving_ = false;
  screen.mode = Mode::pack;
  screen.cuts_made = 0;
  note_sheets_made_by_hand(layout);
  Document changed = unpacked_document();
  changed.layout = std::move(layout);
  work_.change(std::move(changed));
  inspector.restart(document());
  show_document();
}

void App::change_locks(std::vector<Sheet> locks) {
  // A search that is under way knows nothing of the change.
  packing.stop();
  Document changed = document();
  changed.locked = std::move(locks);
  work_.change(std::move(changed));
  settled() ? show_document() : follow_document();
}

void App::change_settings(const GeneticSettings& settings) {
  draft_ = settings;
  check_settings(settings);
  messages.alert.clear();
  if (settings == document().settings) return;
  evolving_ = true;
  tell_if_moves_are_lost();
  Document changed = unpacked_document();
  changed.settings = settings;
  work_.change(std::move(changed));
  follow_document();
}

void App::remember_changed_shop(const Job& before) {
  if (shop_of(*before) != shop_of(*job())) remember_shop(platform, *job());
}

// The shop goes along, unless the step is from a job that came with stock of its own.
void App::travel(void (Work::*step)()) {
  const Job before = job();
  const int lineage = work_.lineage();
  (work_.*step)();
  if (work_.lineage() != lineage) leave_lesson();
  if (before->parts.size() != job()->parts.size()) screen.row_order.sort_again(*job());
  if (recall_shop(platform) == shop_of(*before)) remember_changed_shop(before);
}

void App::undo() {
  // A refused entry is the latest thing that the user did.
  const bool refused = !messages.rejected.empty() || draft_ != document().settings;
  if (!refused && !work_.can_undo()) return;
  messages.clear();
  if (!refused) travel(&Work::undo);
  draft_ = document().settings;
  if (!refused) follow_document();
}

void App::redo() {
  if (!work_.can_redo()) return;
  messages.clear();
  travel(&Work::redo);
  draft_ = document().settings;
  follow_document();
}

void App::follow_document() {
  packing.stop();
  playback.restart(document());
  inspector.restart(document());
  const bool genetic = suits_genetic_methods(job());
  catching_up_ = genetic && settled() && document().generation;
  screen.row_order.keep_within(static_cast<int>(job()->parts.size()));
  screen.at_saw = false;
  // Undoing a move by hand should not lose the sheet from view.
  if (!settled() || !screen.editing) screen.sheet = -1;
  screen.hand = {};
  screen.drag.reset();
  screen.cuts_made = 0;
  wanted_rank_ = 0;
  if (settled()) {
    show_document();
    if (catching_up_) playback.seek(*document().generation);
  } else if (evolving_ && genetic && job().piece_count() <= most_pieces_to_evolve_unasked) {
    playback.seek(document().generation.value_or(0));
  } else {
    if (screen.mode == Mode::evolve) screen.mode = Mode::pack;
    packing.start_quickly(document());
  }
}

void App::note_sheets_made_by_hand(const Layout& layout) {
  // Two for each step of undo.
  constexpr std::ptrdiff_t most_kept = 400;
  const std::vector<Sheet> none;
  const std::vector<Sheet>& before = settled() ? document().layout->sheets : none;
  // A move leaves the other sheets in their order, so each is sought from where the last was found.
  auto next = before.begin();
  for (const Sheet& sheet : layout.sheets) {
    const auto same = std::find(next, before.end(), sheet);
    if (same != before.end()) {
      next = same + 1;
    } else if (std::find(before.begin(), next, sheet) == next) {
      made_by_hand_.push_back(sheet);
    }
  }
  made_by_hand_.erase(made_by_hand_.begin(), made_by_hand_.end() - std::min(most_kept, std::ssize(made_by_hand_)));
}

// What to say if the layout is replaced now, or "" if that costs no move by hand.
std::string App::moves_at_risk() const {
  const auto is_at_risk = [&](const Sheet& sheet) {
    return is_among(sheet, made_by_hand_) && !is_among(sheet, document().locked);
  };
  if (!settled() || document().generation) return "";
  if (std::none_of(document().layout->sheets.begin(), document().layout->sheets.end(), is_at_risk)) return "";
  const std::string words = "Your moves by hand give way to a new layout. Undo brings them back.";
  return job()->on_sheets ? words + " To keep a sheet, lock it." : words;
}

void App::tell_if_moves_are_lost() {
  if (std::string words = moves_at_risk(); !words.empty()) messages.notice = std::move(words);
}

void App::show(Layout layout, std::optional<int> generation) {
  work_.set_layout(std::move(layout), generation);
  show_document();
}

void App::show_document() {
  shown_ = std::make_shared<const Shown>(job(), *document().layout, document().generation, document().locked);
  screen.hand = {};
  screen.drag.reset();
  if (screen.sheet >= std::ssize(shown_->groups)) screen.sheet = -1;
}

}  // namespace lowline
