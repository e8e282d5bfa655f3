#include "web/bindings/browser_platform.hpp"

#include <emscripten.h>

#include <string>
#include <string_view>

#include "web/bindings/bytes.hpp"

namespace lowline {

double BrowserPlatform::now() const { return emscripten_get_now() / 1000; }

void BrowserPlatform::wake_in(double seconds) { host_.call<void>("wakeIn", seconds); }

void BrowserPlatform::choose_file() { host_.call<void>("chooseFile"); }

void BrowserPlatform::read_list(std::string_view bytes) { host_.call<void>("readList", to_js_bytes(bytes)); }

void BrowserPlatform::seek_generation(std::string_view document, int generation) {
  host_.call<void>("seekGeneration", to_js_bytes(document), generation);
}

void BrowserPlatform::stop_seeking() { host_.call<void>("stopSeeking"); }

void BrowserPlatform::start_search(std::string_view document, double seconds) {
  host_.call<void>("startSearch", to_js_bytes(document), seconds);
}

void BrowserPlatform::stop_search() { host_.call<void>("cancel", std::string("search")); }

void BrowserPlatform::start_experiment(std::string_view experiment) {
  host_.call<void>("startExperiment", to_js_bytes(experiment));
}

void BrowserPlatform::stop_experiment() { host_.call<void>("cancel", std::string("experiment")); }

void BrowserPlatform::share(const std::string& fragment) { host_.call<void>("share", fragment); }

void BrowserPlatform::export_as(std::string_view document, const std::string& format, const std::string& file_name) {
  host_.call<void>("exportAs", to_js_bytes(document), format, file_name);
}

void BrowserPlatform::download(std::string_view content, const std::string& file_name) {
  host_.call<void>("download", to_js_bytes(content), file_name);
}

}  // namespace lowline
