#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "shell/state/app.hpp"

// Going through a lesson, whether it is built in or a teacher's own.
namespace lowline {

// Throws InputError for one without slides.
void open_lesson(App& app, Lesson lesson, int slide = 0);
void open_lesson(App& app, int number);
// From a link or a file. An address may end in "/3", for the slide that was open. Throws InputError.
void open_lesson_at(App& app, std::string_view text);
// A lesson of one slide: `puzzle_slide`.
void open_puzzle(App& app);
void end_lesson(App& app);

void go_to_slide(App& app, int slide);
bool has_next_lesson(const App& app);
// Whether a clicker should step the placing in view: up to where the next slide takes over, or a line has risen.
bool has_placing_to_show(App& app);
// What a clicker does then: shows an answer that waits, or else goes to the next slide or lesson.
void go_on(App& app);

// "Lesson 2: Placing"
std::string lesson_heading(const std::string& title, std::optional<int> number);

// Sets the page up as the slide has it.
void show_slide(App& app, const Slide& slide, Work::Standing standing);
// The page as it stands, without words.
Slide slide_of(const App& app);
// The open job as a puzzle. Throws InputError if it cannot be one.
Slide puzzle_slide(const App& app);

// Makes the student's strip the layout, and sets the searches going.
void finish_puzzle(App& app);

}  // namespace lowline
