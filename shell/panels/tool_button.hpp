#pragma once

#include "shell/panels/later.hpp"
#include "shell/state/app.hpp"
#include "shell/ui/button_rows.hpp"

namespace lowline::ui {

// The next button of the rows. It acts once the frame is drawn.
inline void tool_button(App& app, ButtonRows& rows, const char* name, bool enabled, void (*act)(App&)) {
  if (button(rows.place(name), name, {.enabled = enabled})) later([&app, act] { act(app); });
}

}  // namespace lowline::ui
