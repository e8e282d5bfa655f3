#pragma once

#include <functional>
#include <utility>

#include "shell/panels/later.hpp"
#include "shell/ui/button_rows.hpp"

namespace lowline::ui {

// The next button of the rows. It acts once the frame is drawn.
inline void tool_button(ButtonRows& rows, const char* name, bool enabled, std::function<void()> act) {
  if (button(rows.place(name), name, {.enabled = enabled})) later(std::move(act));
}

}  // namespace lowline::ui
