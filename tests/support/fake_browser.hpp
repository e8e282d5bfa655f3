#pragma once

#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "shell/state/app.hpp"

namespace lowline {

// Stands in for the browser and its workers. Requests wait until `settle` carries them out.
class FakeBrowser : public Platform {
 public:
  // Runs frames and answers requests until nothing waits.
  void settle();

  double now() const override { return clock; }
  void wake_in(double /*seconds*/) override {}
  void choose_file() override {}
  void read_list(std::string_view bytes, const ListOptions& options) override { list_.emplace(bytes, options); }
  void remember_answers(const std::string& headings, const std::string& answers) override {
    remembered[headings] = answers;
  }
  std::string recall_answers(const std::string& headings) override { return remembered[headings]; }
  void remember(const std::string& name, const std::string& text) override { kept[name] = text; }
  std::string recall(const std::string& name) override { return kept[name]; }
  void keep_in_tab(const std::string& name, const std::string& text) override { in_tab[name] = text; }
  std::string kept_in_tab(const std::string& name) override { return in_tab[name]; }
  bool save_job(int lineage, const std::string& /*title*/, const std::string& file) override {
    if (!storage_full) saved[lineage] = file;
    return !storage_full;
  }
  std::vector<SavedJob> recent_jobs() override { return {}; }
  void delete_job(const std::string& /*key*/) override {}
  std::string resume_job(int lineage) override { return saved[lineage]; }
  void set_address(const std::string& fragment) override { address = fragment; }
  void leave_address_behind() override { history.push_back(address); }
  void seek_generation(const Document& document, int generation) override { seek_.emplace(document, generation); }
  void stop_seeking() override { seek_.reset(); }
  void start_search(const Document& document, double /*seconds*/) override { search_ = document; }
  void stop_search() override { search_.reset(); }
  void start_experiment(std::string_view /*experiment*/) override {}
  void stop_experiment() override {}
  void share(const std::string& fragment) override { address = fragment; }
  bool writes_decimal_commas() const override { return false; }
  void export_as(const Document& /*document*/, const std::string& /*format*/, const std::string& name) override {
    downloaded = name;
  }
  void download(std::string_view /*content*/, const std::string& name) override { downloaded = name; }

  double clock = 0;
  int search_steps = 2;
  std::string address;
  std::vector<std::string> history;
  std::string downloaded;
  std::map<int, std::string> saved;
  std::map<std::string, std::string> remembered;
  std::map<std::string, std::string> kept;
  std::map<std::string, std::string> in_tab;
  bool storage_full = false;

 private:
  bool serve_request();

  std::optional<std::pair<std::string, ListOptions>> list_;
  std::optional<std::pair<Document, int>> seek_;
  std::optional<Document> search_;

 public:
  // Last, since it makes requests as it starts.
  App app{*this};
};

}  // namespace lowline
