#include "shell/panels/choice.hpp"
#include "shell/panels/panels.hpp"
#include "shell/state/sharing.hpp"

namespace lowline::ui {

void export_panel(App& app, Rect& column) {
  const auto offer = [&](const char* name, const char* about, const char* format) {
    if (choice(column, name, about)) app.later([&app, format] { export_layout(app, format); });
  };
  offer("JSON", "for programs", "json");
  offer("Job file", "to open here again", "job");
}

}  // namespace lowline::ui
