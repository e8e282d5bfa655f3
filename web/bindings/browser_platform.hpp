#pragma once

#include <emscripten/val.h>

#include <cstdint>
#include <string>
#include <string_view>
#include <utility>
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
  std::int64_t date() const override;
  std::string date_text(std::int64_t date, bool with_time) const override;
  std::string new_id() override;
  void read_records(int request, const std::string& prefix, bool with_bodies) override;
  void write_records(const std::vector<RecordWrite>& writes) override;
  bool keep_text(Shelf shelf, const std::string& name, const std::string& text) override;
  std::string kept_text(Shelf shelf, const std::string& name) override;
  std::vector<std::string> kept_names(Shelf shelf, const std::string& prefix) override;
  void ask_to_keep_storage() override;
  void show_address(const std::string& fragment, const std::string& entry, bool is_new_entry) override;
  void seek_generation(const Document& document, int generation) override;
  void stop_seeking() override;
  void start_search(const Document& document, double seconds) override;
  void stop_search() override;
  void start_experiment(std::string_view experiment) override;
  void stop_experiment() override;
  void share(const std::string& fragment) override;
  DecimalMark decimal_mark() const override;
  void export_as(const Document& document, const std::string& format, const std::string& file_name) override;
  void preview(const Document& document, const std::string& format) override;
  void print(std::string_view page) override;
  void download(std::string_view content, const std::string& file_name) override;

 private:
  emscripten::val host_;
};

}  // namespace lowline
