#pragma once

#include <string>

#include "shell/state/viewer.hpp"
#include "shell/ui/fonts.hpp"
#include "shell/ui/geometry.hpp"

namespace lowline::ui {

// What the view of the run shows, in one sentence. Empty for a view that has its own words.
std::string run_sentence(Viewer& viewer);

// Pieces that it names stand out in their colours, and light up with their genes and rectangles.
void narrate(Viewer& viewer, Rect& column, const std::string& sentence, Face face);

}  // namespace lowline::ui
