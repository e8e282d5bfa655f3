#include "shell/state/app.hpp"

#include <utility>

#include "core/experiments/paper_tables.hpp"
#include "shell/state/opening.hpp"
#include "shell/state/shop.hpp"

namespace lowline {

App::App(Platform& its_platform) : platform(its_platform) {
  work.before_leaving = [this] { saver.save(); };
  work.on_change = [this](Work::Change change) { follow(change); };
  store.on_conflict = [this](const StoredRecord& mine) { saver.keep_both(mine); };
  store.on_stale = [this](const std::string& key) { on_stale(key); };
}

void App::arrive(const std::string& fragment) {
  if (has_started_) return open_address(*this, fragment);
  store.take_up_journals();
  lesson_draft.resume();
  saver.load_latest([this, fragment](std::optional<OpenJob> latest) {
    has_started_ = true;
    latest ? work.open(std::move(*latest))
           : work.open({{Job(table_one_job())}}, {.mode = Mode::evolve}, Work::Standing::borrowed);
    open_address(*this, fragment);
  });
}

bool App::save_now() {
  actions.run_waiting();
  saver.save();
  store.tick();
  return store.keep_journal();
}

void App::on_stale(const std::string& key) {
  const std::string id = job_id_in(key);
  if (id.empty()) return;
  saver.refresh(id, stage.packing.running());
  if (screen.popover == Popover::jobs) job_list.read();
}

bool App::tick() {
  const bool has_acted = actions.run_waiting();
  const bool has_moved = stage.tick();
  if (lesson) autosave.leave_address_alone();
  const std::string sign = saver.sign() + messages.loss;
  autosave.tick(work);
  saver.tick(stage.packing.running() || stage.playback.playing());
  if (std::exchange(popover_before_, screen.popover) != screen.popover && screen.popover == Popover::jobs)
    job_list.read();
  store.tick();
  return has_acted || has_moved || sign != saver.sign() + messages.loss;
}

void App::follow(Work::Change change) {
  const Job before = std::exchange(followed_job_, job());
  if (change == Work::Change::opened) {
    leave_lesson();
    messages.clear();
  }
  editor.follow(change);
  lists.follow(change);
  if (change != Work::Change::opened && shop_of(*before) != shop_of(*job())) remember_shop(platform, *job());
  if (change == Work::Change::opened && recall_shop(platform) == shop_of(*before) &&
      job()->parts.size() > before->parts.size() && before->parts.empty())
    remember_shop(platform, *job());
  stage.follow(change);
}

void App::leave_lesson() {
  if (std::exchange(lesson, std::nullopt)) platform.set_address("");
  if (!puzzle) return;
  puzzle.reset();
  platform.stop_seeking();
  platform.stop_search();
}

void App::on_generation(GenerationView arrived) {
  puzzle ? puzzle->on_generation(arrived) : stage.on_generation(std::move(arrived));
}

void App::on_layout(Layout layout) {
  puzzle ? puzzle->on_layout(std::move(layout)) : stage.on_layout(std::move(layout));
}

}  // namespace lowline
