#pragma once

#include <vector>

#include "shell/state/teaching.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/page.hpp"

namespace lowline {

// A page that goes through the built-in lessons.
struct Class : Page {
  void open(int number, int slide = 0) {
    act([&] { open_lesson(app.classroom, number); });
    act([&] { go_to_slide(app.classroom, slide); });
    INFO(app.messages.alert_shown());
    REQUIRE(app.messages.alert_shown().empty());
  }
  const std::vector<GenerationStats>& stats() const { return app.viewer.playback.view()->stats; }
  Source source_in_hand() const {
    return app.viewer.playback.view()->population[app.viewer.inspector.rank()].origin.source;
  }
};

}  // namespace lowline
