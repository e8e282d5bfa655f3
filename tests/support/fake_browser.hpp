#pragma once

#include <deque>
#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "shell/state/app.hpp"

namespace lowline {

class FakeBrowser;

// What the tabs of one browser share.
struct Profile {
  std::map<std::string, StoredRecord> records;
  std::map<std::string, std::string> local_storage;
  // A full database still reads and deletes.
  bool database_is_full = false;
  bool database_is_refused = false;
  bool local_storage_is_full = false;
  DecimalMark mark = DecimalMark::point;
  std::int64_t date = 1'800'000'000'000;
  std::vector<FakeBrowser*> tabs;
};

// Stands in for one tab of a browser, and its workers. Requests wait until `settle` carries them out.
class FakeBrowser : public Platform {
 public:
  explicit FakeBrowser(std::shared_ptr<Profile> its_profile = std::make_shared<Profile>());
  // That tab as it would load again, in a copy of its browser.
  FakeBrowser(std::shared_ptr<Profile> its_profile, const FakeBrowser& tab);
  FakeBrowser(const FakeBrowser&) = delete;
  ~FakeBrowser() override;

  // One frame, and then one answer of the database or a worker. Returns whether anything happened.
  bool advance();
  // Runs frames and answers requests until nothing waits.
  void settle();
  const std::string& address() const { return history[history_index].fragment; }
  // As the address bar, Back and Forward do.
  void go_to(const std::string& fragment);
  void go_by(int entries);
  // The page gets no time to hear from the database or the workers again.
  void reload();
  // The same, as after a crash: the page gets no warning either.
  void restart();

  double now() const override { return clock; }
  void wake_in(double /*seconds*/) override {}
  void choose_file() override {}
  void read_list(std::string_view bytes, const ListOptions& options) override { list_.emplace(bytes, options); }
  std::int64_t date() const override { return ++profile->date; }
  std::string date_text(std::int64_t /*date*/, bool /*with_time*/) const override { return "today"; }
  std::string new_id() override { return std::to_string(1'000'000'000'000'000 + date()); }
  void read_records(int request, const std::string& prefix, bool with_bodies) override;
  void write_records(const std::vector<RecordWrite>& writes) override;
  bool keep_text(Shelf shelf, const std::string& name, const std::string& text) override;
  std::string kept_text(Shelf shelf, const std::string& name) override;
  std::vector<std::string> kept_names(Shelf shelf, const std::string& prefix) override;
  void ask_to_keep_storage() override {}
  void show_address(const std::string& fragment, const std::string& entry, bool is_new_entry) override;
  void seek_generation(const Document& document, int generation) override { seek_.emplace(document, generation); }
  void stop_seeking() override { seek_.reset(); }
  void start_search(const Document& document, double /*seconds*/) override { search_ = document; }
  void stop_search() override { search_.reset(); }
  void start_experiment(std::string_view /*experiment*/) override {}
  void stop_experiment() override {}
  void share(const std::string& /*fragment*/) override {}
  DecimalMark decimal_mark() const override { return profile->mark; }
  void export_as(const Document& /*document*/, const std::string& /*format*/, const std::string& name) override {
    downloaded = name;
  }
  void preview(const Document& /*document*/, const std::string& /*format*/) override {}
  void print(std::string_view /*page*/) override {}
  void download(std::string_view content, const std::string& name) override {
    downloaded = name;
    downloaded_bytes = content;
  }

  std::shared_ptr<Profile> profile;
  // Records that other tabs have written. This tab hears of them when it next settles, unless it is deaf.
  std::vector<std::string> news;
  bool is_deaf = false;
  double clock = 0;
  int search_steps = 2;
  struct HistoryEntry {
    std::string fragment;
    std::string name;
  };
  std::vector<HistoryEntry> history{{}};
  std::size_t history_index = 0;
  std::string downloaded;
  std::string downloaded_bytes;
  std::map<std::string, std::string> in_tab;

 private:
  void arrive();
  bool serve_request();
  std::map<std::string, std::string>& texts_on(Shelf shelf) {
    return shelf == Shelf::tab ? in_tab : profile->local_storage;
  }
  std::vector<std::string> commit(const std::vector<RecordWrite>& writes);

  std::deque<std::function<void()>> database_calls_;

  std::optional<std::pair<std::string, ListOptions>> list_;
  std::optional<std::pair<Document, int>> seek_;
  std::optional<Document> search_;

 public:
  // Last, since it makes requests as it starts.
  App app{*this};
};

}  // namespace lowline
