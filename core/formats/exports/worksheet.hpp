#pragma once

#include <string>

#include "core/formats/lesson.hpp"

namespace lowline {

// A lesson on paper, as an HTML page: its words and questions, its puzzles to cut out, and then the answers on a page
// of their own.
std::string lesson_worksheet(const Lesson& lesson);

}  // namespace lowline
