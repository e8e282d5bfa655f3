#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "core/formats/lesson.hpp"
#include "shell/state/classroom.hpp"
#include "shell/state/lesson_draft.hpp"
#include "shell/state/viewer.hpp"

// Going through a lesson, whether it is built in or a teacher's own.
namespace lowline {

// Throws InputError for one without slides.
void open_lesson(Classroom& classroom, Lesson lesson);
void try_draft(Classroom& classroom, const LessonDraft& draft, int slide);
// If that draft is the lesson in view, the page takes the change.
void follow_draft(Classroom& classroom, const std::string& id, const Lesson& lesson);
void open_lesson(Classroom& classroom, int number);
// From a link or a file. An address may end in "/3", for the slide that was open. Throws InputError.
void open_lesson_at(Classroom& classroom, std::string_view text);
// A lesson of one slide: `puzzle_slide`.
void open_puzzle(Classroom& classroom);
void end_lesson(Classroom& classroom);

void go_to_slide(Classroom& classroom, int slide);
bool has_next_lesson(const Classroom& classroom);

// A clicker first plays what the slide has to show: a placing, a generation or a comparison. Then it does `go_on`.
void click_on(Classroom& classroom);
// To the slide before, also if that is in the lesson before.
void click_back(Classroom& classroom);

// Shows an answer that waits, or else goes to the next slide or lesson.
void go_on(Classroom& classroom);

// Runs the comparison that the view has set up. Throws InputError.
void compare_as_planned(Viewer& viewer);

// "Lesson 2: Placing"
std::string lesson_heading(const std::string& title, std::optional<int> number);

// Sets the page up as the slide has it.
void show_slide(Viewer& viewer, const Slide& slide, Work::Standing standing);
// The page as it stands, without words.
Slide slide_of(const Classroom& classroom);
// The open job as a puzzle. Throws InputError if it cannot be one.
Slide puzzle_slide(const Classroom& classroom);

// Makes the student's strip the layout, and sets the searches going.
void finish_puzzle(Classroom& classroom);

// Shows the results of the comparison that is set up, if it has been run before.
void recall_comparison(Viewer& viewer);

}  // namespace lowline
