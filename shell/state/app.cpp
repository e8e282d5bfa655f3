#include "shell/state/app.hpp"

#include <utility>

#include "core/experiments/paper_tables.hpp"
#include "shell/state/teaching.hpp"

namespace lowline {

App::App(Platform& its_platform) : platform(its_platform) {
  work.before_leaving = [this] {
    job_stock.set_up_empty_shop();
    saver.save();
  };
  work.before_undoing = [this](const JobState& earlier) { job_stock.require_undoable(earlier); };
  work.on_change = [this](Work::Change change) { follow(change); };
  store.on_conflict = [this](const StoredRecord& mine) {
    // An entry of the shop that another tab has made too is that same entry.
    if (!job_id_in(mine.key).empty()) saver.keep_both(mine);
    if (mine.key.starts_with(lesson_prefix)) lesson_draft.keep_both(mine);
  };
  lesson_draft.on_change = [this](const std::string& id, const Lesson& lesson) { follow_draft(classroom, id, lesson); };
  store.on_recovery = [this] { refresh(); };
  store.on_stale = [this](const std::string& key) { on_stale(key); };
}

void App::arrive(const std::string& fragment, const std::string& entry) {
  if (!std::exchange(has_arrived_, true)) {
    // A journal may hold later edits of what is still to be moved, so it comes second.
    migration.begin();
    store.take_up_journals();
    answers.read();
    lesson_draft.read();
    classroom.own_result.read();
  }
  navigation.arrive(fragment, entry);
}

bool App::save_now() {
  actions.run_waiting();
  saver.save();
  navigation.tick();
  store.tick();
  return store.keep_journal();
}

void App::tell_of_unreadable_entries() {
  // They stay where they are, so this is said once. The list of jobs goes on saying it.
  const std::string count = std::to_string(migration.unreadable());
  if (migration.unreadable() == 0 || platform.kept_text(Shelf::browser, "unreadable") == count) return;
  platform.keep_text(Shelf::browser, "unreadable", count);
  messages.notice = "The job saved in this browser was left alone, since it is damaged or from a newer version.";
}

void App::refresh() {
  classroom.own_result.read();
  classroom.board.read();
  answers.read();
  shop.read();
  lesson_draft.read();
  on_stale(job_key(work.id()));
}

void App::on_stale(const std::string& key) {
  if (key.starts_with(Shop::key_prefix)) shop.read(key);
  if (key.starts_with(lesson_prefix)) lesson_draft.read(key);
  if (key.starts_with(RememberedAnswers::key_prefix)) answers.read();
  const std::string id = job_id_in(key);
  if (id.empty()) return;
  saver.refresh(id, viewer.packing.running());
  if (screen.popover == Popover::jobs) job_list.read();
}

bool App::tick() {
  // What the user does may depend on the shop, so it waits for the moment that reading takes.
  const bool has_acted = shop.is_read() && actions.run_waiting();
  const bool has_moved = viewer.tick();
  const std::string sign = saver.sign() + messages.loss;
  if (has_started() && !work.is_slide()) screen.last_jobs[static_cast<int>(view.workspace)] = work.id();
  // The place at the saw is worth keeping, also for a job that came as a link.
  if (view.mode == Mode::saw) work.keep();
  saver.tick(viewer.packing.running() || viewer.playback.playing());
  classroom.tick();
  const bool has_opened = std::exchange(popover_before_, screen.popover) != screen.popover;
  if (has_opened) screen.asks_to_delete_lesson = false;
  if (has_opened && screen.popover == Popover::jobs) job_list.read();
  if (has_opened && screen.popover == Popover::result) classroom.own_result.read();
  if (has_opened && screen.popover == Popover::board) classroom.board.read();
  if (screen.popover == Popover::board) {
    for (const auto& [id, kept] : lesson_draft.all()) classroom.board.note_lesson(kept.lesson);
  }
  navigation.tick();
  store.tick();
  migration.tick();
  if (has_started() && !std::exchange(has_greeted_, true)) {
    // The ledger grows with every job, so it is read only once the job is on screen.
    shop.read();
    tell_of_unreadable_entries();
  }
  notice_told_ = messages.notice;
  alert_told_ = messages.alert;
  return has_acted || has_moved || sign != saver.sign() + messages.loss;
}

void App::follow(Work::Change change) {
  if (change == Work::Change::opened) messages.clear();
  if (messages.notice == notice_told_) messages.notice.clear();
  if (messages.alert == alert_told_ && !messages.has_refused_entry()) messages.alert.clear();
  job_stock.follow(change);
  classroom.follow(change);
  editor.follow(change);
  lists.follow(change);
  viewer.follow(change);
  if (change == Work::Change::restored) recall_comparison(viewer);
}

void App::on_generation(GenerationView arrived) {
  classroom.puzzle ? classroom.puzzle->on_generation(arrived) : viewer.on_generation(std::move(arrived));
}

void App::on_layout(Layout layout) {
  classroom.puzzle ? classroom.puzzle->on_layout(std::move(layout)) : viewer.on_layout(std::move(layout));
}

}  // namespace lowline
