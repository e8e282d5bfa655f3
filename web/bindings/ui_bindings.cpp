#include <emscripten/bind.h>

#include <cstdlib>
#include <memory>
#include <string>
#include <utility>
#include <vector>

#include "core/formats/link.hpp"
#include "core/service/messages.hpp"
#include "core/service/wire.hpp"
#include "shell/page.hpp"
#include "shell/state/keys.hpp"
#include "shell/state/opening.hpp"
#include "shell/state/row_edits.hpp"
#include "shell/ui/mirror.hpp"
#include "shell/ui/theme.hpp"
#include "web/bindings/browser_platform.hpp"
#include "web/bindings/bytes.hpp"
#include "web/bindings/canvas.hpp"

// The functions that the page's module offers. web/page/ui.ts has their types.

namespace lowline {

namespace {

using emscripten::val;

std::unique_ptr<Canvas> canvas;
std::unique_ptr<BrowserPlatform> platform;
std::unique_ptr<App> app;
ui::PageMemory memory;

template <class T>
T message(const val& bytes) {
  return wire::unpack<T>(from_js_bytes(bytes));
}

bool start(const val& host, const val& regular_font, const val& strong_font) {
  canvas = std::make_unique<Canvas>(host, from_js_bytes(regular_font), from_js_bytes(strong_font));
  if (!canvas->open()) return false;
  platform = std::make_unique<BrowserPlatform>(host);
  app = std::make_unique<App>(*platform);
  return true;
}

bool frame(bool paint) {
  ui::display().animating = false;
  const bool shows_results = app->screen.popover == Popover::board && app->classroom.board.size() > 0;
  const bool is_for_a_room = app->viewer.lecturing() || shows_results;
  const bool input_waits = canvas->frame(paint, is_for_a_room, [] {
    if (app->has_started()) ui::draw_page(*app, memory);
  });
  return app->tick() || input_waits || ui::display().animating;
}

std::string take_mirror() { return ui::mirror().take_json(); }

bool save_now() {
  bool is_safe = false;
  app->actions.attempt([&] { is_safe = app->save_now(); });
  return is_safe;
}

bool has_started() { return app->has_started(); }

void refresh() { app->refresh(); }

void on_storage_promise(bool is_kept, bool clears_soon) {
  app->saver.may_be_cleared = !is_kept;
  if (!is_kept && clears_soon)
    app->messages.notice =
        "Safari deletes your saved jobs after seven days without a visit. Press the job's name to back them up.";
}

void put_job_in_address() {
  app->actions.attempt([] { app->navigation.put_in_address(link_fragment(app->viewer.shown_document())); });
}

void notify(const std::string& text) { app->messages.notice = text; }

void restore_graphics() { canvas->restore(); }

void repaint() { canvas->repaint(); }

void control(int id, const std::string& kind, const std::string& value) {
  if (kind == "scroll") {
    ui::mirror().scrolling(id).offset = std::strtod(value.c_str(), nullptr);
  } else if (kind == "activate") {
    ui::mirror().activate(id, value);
  } else {
    ui::mirror().take_gesture({id, kind, value});
  }
}

void key(const std::string& name) {
  app->actions.attempt([&] { press_key(*app, name); });
}

bool has_clicker() { return app->viewer.lecturing(); }

bool needs_screen_on() { return app->view.mode == Mode::saw || app->view.presenting; }

std::string selected_cells() { return copy_cells(app->editor); }

void set_preferences(bool dark, bool reduced_motion, bool touch) {
  ui::display().dark = dark;
  ui::display().reduced_motion = reduced_motion;
  ui::display().touch = touch;
}

void on_input(const val& bytes, const std::string& name) {
  app->actions.attempt([&] { open_input(*app, from_js_bytes(bytes), name); });
}

void arrive(const std::string& fragment, const std::string& entry) {
  app->actions.attempt([&] { app->arrive(fragment, entry); });
}

void on_list(const val& reading) {
  app->actions.attempt([&] { app->lists.on_reading(message<ListReading>(reading)); });
}

void on_generation(const val& view) {
  app->actions.attempt([&] { app->on_generation(message<GenerationView>(view)); });
}

void on_layout(const val& layout) {
  app->actions.attempt([&] { app->on_layout(message<Layout>(layout)); });
}

void on_search_end() { app->viewer.packing.finished(); }

void on_trial(const val& trial) {
  app->actions.attempt([&] { app->viewer.comparison.take(message<Trial>(trial)); });
}

void on_shared(const std::string& link, bool copied, const val& qr_code) {
  app->screen.shared = {link, copied, from_js_bytes(qr_code)};
}

void on_records_read(int request, const val& list, const std::string& failure) {
  std::vector<StoredRecord> records;
  for (const val& record : emscripten::vecFromJSArray<val>(list)) {
    const val body = record["body"];
    records.push_back({record["key"].as<std::string>(), record["revision"].as<std::string>(),
                       Blob(from_js_bytes(record["head"])), body.isUndefined() ? Blob() : Blob(from_js_bytes(body))});
  }
  app->actions.attempt([&] { app->store.on_read(request, std::move(records), failure); });
}

void on_records_written(const val& conflicts, const std::string& failure) {
  app->actions.attempt([&] { app->store.on_written(emscripten::vecFromJSArray<std::string>(conflicts), failure); });
}

void on_record_changed(const std::string& key) {
  app->actions.attempt([&] { app->store.on_stale(key); });
}

void on_worker_failure(const std::string& reason) { app->messages.failure = "A worker failed: " + reason + "."; }

void on_failure(const std::string& task, const std::string& reason) {
  if (task == "list") app->lists.on_failure();
  if (task == "generation") app->viewer.pause();
  if (task == "search") app->viewer.packing.stop();
  if (task == "experiment") app->viewer.comparison.stop();
  app->messages.alert = reason;
}

}  // namespace

EMSCRIPTEN_BINDINGS(ui) {
  using emscripten::function;
  function("start", start);
  function("frame", frame);
  function("takeMirror", take_mirror);
  function("restoreGraphics", restore_graphics);
  function("repaint", repaint);
  function("saveNow", save_now);
  function("hasStarted", has_started);
  function("refresh", refresh);
  function("onStoragePromise", on_storage_promise);
  function("putJobInAddress", put_job_in_address);
  function("notify", notify);
  function("control", control);
  function("key", key);
  function("hasClicker", has_clicker);
  function("needsScreenOn", needs_screen_on);
  function("copyCells", selected_cells);
  function("setPreferences", set_preferences);
  function("openInput", on_input);
  function("arrive", arrive);
  function("onList", on_list);
  function("onGeneration", on_generation);
  function("onLayout", on_layout);
  function("onSearchEnd", on_search_end);
  function("onTrial", on_trial);
  function("onShared", on_shared);
  function("onRecordsRead", on_records_read);
  function("onRecordsWritten", on_records_written);
  function("onRecordChanged", on_record_changed);
  function("onWorkerFailure", on_worker_failure);
  function("onFailure", on_failure);
}

}  // namespace lowline
