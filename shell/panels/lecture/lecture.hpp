#pragma once

#include "shell/state/classroom.hpp"
#include "shell/ui/geometry.hpp"

// The parts of the page in a lesson or a presentation.
namespace lowline::ui {

// With room for all its words. In less, they scroll.
// For a room, the card is in large type where that fits.
float lesson_card_height(const Classroom& classroom, float width, float most_height, bool for_a_room);
void lesson_card(Classroom& classroom, Rect rect);

// The strip and the pieces that wait, or the student's layout beside those of the searches.
void puzzle_view(Classroom& classroom, Rect rect);
void rivals_view(const Puzzle& puzzle, Rect rect);
// Cuts its room off the bottom.
void puzzle_buttons(Classroom& classroom, Rect& room);

}  // namespace lowline::ui
