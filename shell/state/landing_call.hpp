#pragma once

#include <optional>
#include <string>

#include "shell/state/viewer.hpp"

namespace lowline {

// In the view Placing, a student may say on which line the next piece will land.

// The position in the order of the piece that is next, if this is a moment to call it.
std::optional<int> position_to_call(Viewer& viewer);

// "A", for the first line of the front line.
std::string line_name(int line);

// What came of the last call, and then the question.
std::string call_sentence(Viewer& viewer);

// Places the piece, and notes whether the line was the right one.
void call_landing(Viewer& viewer, int line);

}  // namespace lowline
