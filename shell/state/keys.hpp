#pragma once

#include <string>

#include "shell/state/app.hpp"

namespace lowline {

// A shortcut, by the name that web/page/keyboard.ts gives it.
void press_key(App& app, const std::string& name);

}  // namespace lowline
