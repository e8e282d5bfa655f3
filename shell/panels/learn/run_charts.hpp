#pragma once

#include "shell/state/viewer.hpp"
#include "shell/ui/geometry.hpp"

namespace lowline::ui {

// Best, mean and worst, with stage 2 shaded. The run must have a view.
void utilisation_chart(Viewer& viewer, Rect rect);

}  // namespace lowline::ui
