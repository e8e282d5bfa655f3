#pragma once

#include <string>

#include "shell/state/platform.hpp"
#include "shell/state/screen.hpp"
#include "shell/state/viewer.hpp"

namespace lowline {

void save_lesson(Platform& platform, const Lesson& lesson);
// Where the page cannot print, it is saved as a file.
void print_worksheet(Platform& platform, const Lesson& lesson, bool can_print);
void save_chart(Platform& platform, const Plot& plot);

// Where spreadsheets expect semicolons, a CSV file has them.
std::string local_format(const Viewer& viewer, const std::string& format, const std::string& ending);

// `format` is one of render's. With no ending, it is printed. Throws InputError while a layout is needed and missing.
void export_layout(Viewer& viewer, Screen& screen, const std::string& format, const std::string& ending);

}  // namespace lowline
