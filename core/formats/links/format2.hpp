#pragma once

#include <string>
#include <string_view>

#include "core/formats/lesson.hpp"
#include "core/formats/links/codec.hpp"

// The body of a link of format 2, as docs/formats.md gives it. It follows the lists of fields, so a new field needs
// no change here.
namespace lowline {

// Checks the settings, the layout and the locks. Throws InputError.
void check_document(const Document& document);

std::string write_format2(const Document& document);
// Checks the job, the settings and the layout. Throws InputError.
Document read_format2(std::string_view bytes);

std::string write_format2(const Lesson& lesson);
Lesson read_format2_lesson(std::string_view bytes);

}  // namespace lowline
