#pragma once

#include <string>

#include "shell/state/app.hpp"

namespace lowline {

// A shortcut, by the name that web/page/keyboard.ts gives it.
void press_key(App& app, const std::string& name);

// One generation on or back.
void step(App& app, int by);
void play_or_pause(App& app);

}  // namespace lowline
