#pragma once

#include "shell/state/stage.hpp"

namespace lowline {

// There is one timeline: of the generations or, while this holds, of the moments of a placing.
bool shows_placing(const Stage& stage);
// One on or back along it.
void step(Stage& stage, int by);
void play_or_pause(Stage& stage);

}  // namespace lowline
