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

void BrowserPlatform::remember_answers(const std::string& headings, const std::string& answers) {
  host_.call<void>("rememberAnswers", headings, answers);
}

std::string BrowserPlatform::recall_answers(const std::string& headings) {
  return host_.call<std::string>("recallAnswers", headings);
}

void BrowserPlatform::remember(const std::string& name, const std::string& text) {
  host_.call<void>("remember", name, text);
}

std::string BrowserPlatform::recall(const std::string& name) { return host_.call<std::string>("recall", name); }

void BrowserPlatform::keep_in_tab(const std::string& name, const std::string& text) {
  host_.call<void>("keepInTab", name, text);
}

std::string BrowserPlatform::kept_in_tab(const std::string& name) { return host_.call<std::string>("keptInTab", name); }

bool BrowserPlatform::save_job(int lineage, const std::string& title, const std::string& file) {
  return host_.call<bool>("saveJob", lineage, title, file);
}

std::vector<SavedJob> BrowserPlatform::recent_jobs() {
  std::vector<SavedJob> jobs;
  for (const auto& job : emscripten::vecFromJSArray<emscripten::val>(host_.call<emscripten::val>("recentJobs"))) {
    jobs.push_back({job["title"].as<std::string>(), job["when"].as<std::string>(), job["file"].as<std::string>(),
                    job["key"].as<std::string>()});
  }
  return jobs;
}

void BrowserPlatform::delete_job(const std::string& key) { host_.call<void>("deleteJob", key); }

std::string BrowserPlatform::resume_job(int lineage) { return host_.call<std::string>("resumeJob", lineage); }

void BrowserPlatform::set_address(const std::string& fragment) { host_.call<void>("setAddress", fragment); }

void BrowserPlatform::leave_address_behind() { host_.call<void>("leaveAddressBehind"); }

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

bool BrowserPlatform::writes_decimal_commas() const { return host_.call<bool>("writesDecimalCommas"); }

void BrowserPlatform::export_as(const Document& document, const std::string& format, const std::string& file_name) {
  host_.call<void>("exportAs", to_js_bytes(wire::pack(document)), format, file_name);
}

void BrowserPlatform::download(std::string_view content, const std::string& file_name) {
  host_.call<void>("download", to_js_bytes(content), file_name);
}

}  // namespace lowline
