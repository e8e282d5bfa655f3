#pragma once

#include "shell/state/viewer.hpp"
#include "shell/ui/geometry.hpp"

namespace lowline::ui {

// The last generation on the axis of every chart of the run, so that they line up.
int end_of_axis(const Playback& playback);

// Best, mean and worst, with stage 2 shaded. The run must have a view.
void utilisation_chart(Viewer& viewer, Rect rect);

}  // namespace lowline::ui
