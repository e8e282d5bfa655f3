#include "tests/support/fake_browser.hpp"

#include <optional>
#include <utility>

#include "core/service/locked_solver.hpp"

namespace lowline {

FakeBrowser::FakeBrowser(std::shared_ptr<Profile> its_profile) : profile(std::move(its_profile)) {
  profile->tabs.push_back(this);
  arrive();
}

FakeBrowser::FakeBrowser(std::shared_ptr<Profile> its_profile, const FakeBrowser& tab)
    : profile(std::move(its_profile)), history(tab.history), history_index(tab.history_index), in_tab(tab.in_tab) {
  arrive();
}

FakeBrowser::~FakeBrowser() { std::erase(profile->tabs, this); }

bool FakeBrowser::advance() {
  bool busy = app.tick();
  app.actions.attempt([&] { busy = serve_request() || busy; });
  return busy || !database_calls_.empty();
}

void FakeBrowser::settle() {
  while (advance()) {
  }
}

bool FakeBrowser::serve_request() {
  const TimeIsUp never = [] { return false; };
  if (const auto list = std::exchange(list_, std::nullopt)) {
    app.lists.on_reading(examine_list(list->first, list->second));
  } else if (const auto seek = std::exchange(seek_, std::nullopt)) {
    const Document& run = seek->first;
    app.on_generation(*Generations(run.job, run.settings).seek(seek->second, never));
  } else if (const auto search = std::exchange(search_, std::nullopt)) {
    const Document& document = *search;
    const auto solver = solver_for(document, false, 0, 1);
    if (document.layout) search_on_from(*solver, document.job, *document.layout);
    run_solver(*solver, search_steps, never);
    app.on_layout(solver->best());
    app.viewer.packing.finished();
  } else if (!database_calls_.empty()) {
    const std::function<void()> call = std::move(database_calls_.front());
    database_calls_.pop_front();
    call();
  } else if (!news.empty() && !is_deaf) {
    for (const std::string& key : std::exchange(news, {})) app.store.on_stale(key);
  } else {
    return false;
  }
  return true;
}

void FakeBrowser::read_records(int request, const std::string& prefix, bool with_bodies) {
  database_calls_.emplace_back([=, this] {
    if (profile->database_is_refused) return app.store.on_read(request, {}, "is turned off");
    std::vector<StoredRecord> found;
    for (const auto& [key, record] : profile->records) {
      if (key.starts_with(prefix))
        found.push_back({key, record.revision, record.head, with_bodies ? record.body : Blob()});
    }
    app.store.on_read(request, std::move(found), "");
  });
}

void FakeBrowser::write_records(const std::vector<RecordWrite>& writes) {
  database_calls_.emplace_back([=, this] {
    const bool adds =
        std::any_of(writes.begin(), writes.end(), [](const RecordWrite& it) { return !it.record.revision.empty(); });
    if (profile->database_is_refused) return app.store.on_written({}, "is turned off");
    if (profile->database_is_full && adds) return app.store.on_written({}, "is full");
    const std::vector<std::string> conflicts = commit(writes);
    app.store.on_written(conflicts, "");
  });
}

// The rule of web/page/database.ts.
std::vector<std::string> FakeBrowser::commit(const std::vector<RecordWrite>& writes) {
  std::vector<std::string> conflicts;
  for (const auto& [record, bases, overwrites] : writes) {
    const auto stored = profile->records.find(record.key);
    if (stored != profile->records.end() && !overwrites && stored->second.revision != record.revision &&
        std::count(bases.begin(), bases.end(), stored->second.revision) == 0) {
      conflicts.push_back(record.key);
      continue;
    }
    profile->records[record.key] = record;
    if (record.revision.empty()) profile->records.erase(record.key);
    for (FakeBrowser* tab : profile->tabs) {
      if (tab != this) tab->news.push_back(record.key);
    }
  }
  return conflicts;
}

bool FakeBrowser::keep_text(Shelf shelf, const std::string& name, const std::string& text) {
  if (text.empty()) {
    texts_on(shelf).erase(name);
    return true;
  }
  if (shelf == Shelf::browser && profile->local_storage_is_full) return false;
  texts_on(shelf)[name] = text;
  return true;
}

std::string FakeBrowser::kept_text(Shelf shelf, const std::string& name) {
  return texts_on(shelf).contains(name) ? texts_on(shelf)[name] : "";
}

std::vector<std::string> FakeBrowser::kept_names(Shelf shelf, const std::string& prefix) {
  std::vector<std::string> names;
  for (const auto& [name, text] : texts_on(shelf)) {
    if (name.starts_with(prefix)) names.push_back(name);
  }
  return names;
}

void FakeBrowser::arrive() {
  const HistoryEntry entry = history[history_index];
  app.actions.attempt([&] { app.arrive(entry.fragment, entry.name); });
}

void FakeBrowser::show_address(const std::string& fragment, const std::string& entry, bool is_new_entry) {
  if (is_new_entry) {
    history.resize(++history_index);
    history.emplace_back();
  }
  history[history_index] = {fragment, entry};
}

void FakeBrowser::go_to(const std::string& fragment) {
  show_address(fragment, "", /*is_new_entry=*/true);
  arrive();
  settle();
}

void FakeBrowser::go_by(int entries) {
  history_index += entries;
  arrive();
  settle();
}

void FakeBrowser::reload() {
  app.save_now();
  restart();
  settle();
}

void FakeBrowser::restart() {
  list_.reset();
  seek_.reset();
  search_.reset();
  database_calls_.clear();
  news.clear();
  std::destroy_at(&app);
  std::construct_at(&app, *this);
  arrive();
}

}  // namespace lowline
