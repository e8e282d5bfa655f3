#include "web/bindings/browser_platform.hpp"

#include <emscripten.h>

#include <string>
#include <string_view>
#include <vector>

#include "core/service/messages.hpp"
#include "core/service/wire.hpp"
#include "web/bindings/bytes.hpp"

namespace lowline {

double BrowserPlatform::now() const { return emscripten_get_now() / 1000; }

void BrowserPlatform::wake_in(double seconds) { host_.call<void>("wakeIn", seconds); }

void BrowserPlatform::choose_file() { host_.call<void>("chooseFile"); }

void BrowserPlatform::read_list(std::string_view bytes, const ListOptions& options) {
  host_.call<void>("readList", to_js_bytes(bytes), to_js_bytes(wire::pack(options)));
}

std::int64_t BrowserPlatform::date() const { return static_cast<std::int64_t>(host_.call<double>("date")); }

std::string BrowserPlatform::date_text(std::int64_t date, bool with_time) const {
  return host_.call<std::string>("dateText", static_cast<double>(date), with_time);
}

std::string BrowserPlatform::new_id() { return host_.call<std::string>("newId"); }

void BrowserPlatform::read_records(int request, const std::string& prefix, bool with_bodies) {
  host_.call<void>("readRecords", request, prefix, with_bodies);
}

void BrowserPlatform::write_records(const std::vector<RecordWrite>& writes) {
  emscripten::val list = emscripten::val::array();
  for (const RecordWrite& write : writes) {
    emscripten::val entry = emscripten::val::object();
    entry.set("key", write.record.key);
    entry.set("revision", write.record.revision);
    entry.set("head", to_js_bytes(write.record.head.bytes()));
    entry.set("body", to_js_bytes(write.record.body.bytes()));
    entry.set("bases", emscripten::val::array(write.bases));
    entry.set("overwrites", write.overwrites);
    list.call<void>("push", entry);
  }
  host_.call<void>("writeRecords", list);
}

bool BrowserPlatform::keep_text(Shelf shelf, const std::string& name, const std::string& text) {
  return host_.call<bool>("keepText", shelf == Shelf::tab, name, text);
}

std::string BrowserPlatform::kept_text(Shelf shelf, const std::string& name) {
  return host_.call<std::string>("keptText", shelf == Shelf::tab, name);
}

std::vector<std::string> BrowserPlatform::kept_names(Shelf shelf, const std::string& prefix) {
  return emscripten::vecFromJSArray<std::string>(host_.call<emscripten::val>("keptNames", shelf == Shelf::tab, prefix));
}

void BrowserPlatform::ask_to_keep_storage() { host_.call<void>("askToKeepStorage"); }

void BrowserPlatform::show_address(const std::string& fragment, const std::string& entry, bool is_new_entry) {
  host_.call<void>("showAddress", fragment, entry, is_new_entry);
}

void BrowserPlatform::seek_generation(const Document& document, int generation) {
  host_.call<void>("seekGeneration", to_js_bytes(wire::pack(document)), generation);
}

void BrowserPlatform::stop_seeking() { host_.call<void>("stopSeeking"); }

void BrowserPlatform::start_search(const Document& document, double seconds) {
  host_.call<void>("startSearch", to_js_bytes(wire::pack(document)), seconds, document.job.piece_count());
}

void BrowserPlatform::stop_search() { host_.call<void>("cancel", std::string("search")); }

void BrowserPlatform::start_experiment(std::string_view experiment) {
  host_.call<void>("startExperiment", to_js_bytes(experiment));
}

void BrowserPlatform::stop_experiment() { host_.call<void>("cancel", std::string("experiment")); }

void BrowserPlatform::share(const std::string& fragment) { host_.call<void>("share", fragment); }

DecimalMark BrowserPlatform::decimal_mark() const {
  return host_.call<bool>("writesDecimalCommas") ? DecimalMark::comma : DecimalMark::point;
}

void BrowserPlatform::export_as(const Document& document, const std::string& format, const std::string& file_name) {
  host_.call<void>("exportAs", to_js_bytes(wire::pack(document)), format, file_name);
}

void BrowserPlatform::preview(const Document& document, const std::string& format) {
  host_.call<void>("preview", to_js_bytes(wire::pack(document)), format);
}

void BrowserPlatform::print(std::string_view page) { host_.call<void>("print", to_js_bytes(page)); }

void BrowserPlatform::download(std::string_view content, const std::string& file_name) {
  host_.call<void>("download", to_js_bytes(content), file_name);
}

}  // namespace lowline
