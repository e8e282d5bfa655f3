#pragma once

#include <emscripten/val.h>

#include <string>
#include <string_view>
#include <vector>

#include "shell/state/platform.hpp"

namespace lowline {

// Passes each request on to web/page/host.ts.
class BrowserPlatform : public Platform {
 public:
  explicit BrowserPlatform(emscripten::val host) : host_(std::move(host)) {}

  double now() const override;
  void wake_in(double seconds) override;
  void choose_file() override;
  void read_list(std::string_view bytes, const ListOptions& options) override;
  void remember_answers(const std::string& headings, const std::string& answers) override;
  std::string recall_answers(const std::string& headings) override;
  void remember(const std::string& name, const std::string& text) override;
  std::string recall(const std::string& name) override;
  void keep_in_tab(const std::string& name, const std::string& text) override;
  std::string kept_in_tab(const std::string& name) override;
  bool save_job(int lineage, const std::string& title, const std::string& file) override;
  std::vector<SavedJob> recent_jobs() override;
  void delete_job(const std::string& key) override;
  std::string resume_job(int lineage) override;
  void set_address(const std::string& fragment) override;
  void leave_address_behind() override;
  void seek_generation(const Document& document, int generation) override;
  void stop_seeking() override;
  void start_search(const Document& document, double seconds) override;
  void stop_search() override;
  void start_experiment(std::string_view experiment) override;
  void stop_experiment() override;
  void share(const std::string& fragment) override;
  bool writes_decimal_commas() const override;
  void export_as(const Document& document, const std::string& format, const std::string& file_name) override;
  void download(std::string_view content, const std::string& file_name) override;

 private:
  emscripten::val host_;
};

}  // namespace lowline
