#pragma once

#include <functional>
#include <utility>

#include "shell/state/actions.hpp"

namespace lowline::ui {

// The queue of the page that is being drawn. It is set before each frame.
inline Actions* actions = nullptr;

// Runs the action once the frame is drawn.
inline void later(std::function<void()> action) { actions->later(std::move(action)); }

}  // namespace lowline::ui
