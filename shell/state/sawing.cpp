#include "shell/state/sawing.hpp"

#include <algorithm>
#include <cstdlib>
#include <string>

#include "core/formats/link.hpp"
#include "core/formats/links/bytes.hpp"

namespace lowline {

namespace {

// A sheet that is one whole part has no cut, but is still shown.
int steps_of(const Shown& shown, int sheet) { return std::max(1, static_cast<int>(shown.cuts(sheet).size())); }

// A phone may reload a page that has slept, so the place is kept: "PLAN SHEET CUT".
std::string plan_key(const App& app) { return std::to_string(crc32(link_fragment(app.document()))) + " "; }

void keep_place(App& app) {
  app.platform.remember("saw",
                        plan_key(app) + std::to_string(app.screen.sheet) + " " + std::to_string(app.screen.cuts_made));
}

void return_to_place(App& app) {
  const std::string place = app.platform.recall("saw");
  const std::string key = plan_key(app);
  if (!place.starts_with(key)) return;
  char* end = nullptr;
  const long sheet = std::strtol(place.c_str() + key.size(), &end, 10);
  const long cut = std::strtol(end, nullptr, 10);
  if (sheet < 0 || sheet >= std::ssize(app.shown()->groups)) return;
  app.screen.sheet = static_cast<int>(sheet);
  app.screen.cuts_made = static_cast<int>(std::clamp<long>(cut, 1, steps_of(*app.shown(), app.screen.sheet) + 1));
}

}  // namespace

void go_to_saw(App& app) {
  // The plan must not change under the saw.
  app.packing.stop();
  Screen& screen = app.screen;
  screen.at_saw = true;
  screen.popover = Popover::none;
  if (screen.sheet < 0 && screen.cuts_made == 0) return_to_place(app);
  screen.sheet = std::max(0, screen.sheet);
  screen.cuts_made = std::max(1, screen.cuts_made);
}

void keep_sawing(Platform& platform, bool at_saw) { platform.keep_in_tab("at saw", at_saw ? "yes" : ""); }

void resume_sawing(App& app) {
  const bool has_cuts = app.settled() && app.job()->guillotine && !app.shown()->groups.empty();
  if (has_cuts && !app.platform.kept_in_tab("at saw").empty()) go_to_saw(app);
}

void step_cut(App& app, int by) {
  Screen& screen = app.screen;
  const Shown& shown = *app.shown();
  const int wanted = screen.cuts_made + by;
  const int steps = steps_of(shown, screen.sheet);
  if (wanted > steps && screen.sheet + 1 < std::ssize(shown.groups)) {
    ++screen.sheet;
    screen.cuts_made = 1;
  } else if (wanted < 1 && screen.sheet > 0) {
    screen.cuts_made = steps_of(shown, --screen.sheet);
  } else {
    screen.cuts_made = std::clamp(wanted, 1, steps + 1);
  }
  keep_place(app);
}

bool all_is_cut(const App& app) { return app.screen.cuts_made > steps_of(*app.shown(), app.screen.sheet); }

}  // namespace lowline
