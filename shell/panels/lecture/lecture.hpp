#pragma once

#include "shell/state/app.hpp"
#include "shell/ui/geometry.hpp"

// The parts of the page in a lesson or a presentation.
namespace lowline::ui {

// With room for all its words. In less, they scroll.
// For a room, the card is in large type where that fits.
float lesson_card_height(const App& app, float width, float most_height, bool for_a_room);
void lesson_card(App& app, Rect rect);

// The strip and the pieces that wait, or the student's layout beside those of the searches.
void puzzle_view(App& app, Rect rect);
void rivals_view(const Puzzle& puzzle, Rect rect);
// Cuts its room off the bottom.
void puzzle_buttons(App& app, Rect& room);

}  // namespace lowline::ui
