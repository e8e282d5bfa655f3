#include "shell/state/app.hpp"

#include <utility>

#include "core/experiments/paper_tables.hpp"
#include "shell/state/shop.hpp"

namespace lowline {

App::App(Platform& its_platform) : platform(its_platform), work({{Job(table_one_job())}}, view, messages) {
  work.on_change = [this](Work::Change change) { follow(change); };
  store.on_conflict = [](const StoredRecord& /*mine*/) {};
  store.on_stale = [](const std::string& /*key*/) {};
  follow(Work::Change::opened);
}

bool App::tick() {
  const bool has_acted = actions.run_waiting();
  const bool has_moved = stage.tick();
  if (lesson) autosave.leave_address_alone();
  const bool had_notice = !messages.notice.empty();
  autosave.tick(stage, messages);
  store.tick();
  return has_acted || has_moved || had_notice == messages.notice.empty();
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
