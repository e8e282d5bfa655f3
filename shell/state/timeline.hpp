#pragma once

#include "shell/state/viewer.hpp"

namespace lowline {

// There is one timeline: of the generations or, while this holds, of the moments of a placing.
bool shows_placing(const Viewer& viewer);
// Or, while this holds, of the moments in which the generations are bred.
bool shows_breeding(const Viewer& viewer);

// One on or back along it.
void step(Viewer& viewer, int by);
void play_or_pause(Viewer& viewer);

}  // namespace lowline
