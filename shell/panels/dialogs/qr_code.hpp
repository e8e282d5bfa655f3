#pragma once

#include <string>

#include "shell/ui/geometry.hpp"

namespace lowline::ui {

// `modules` has a byte for each, row by row. Cuts its room off the top.
void draw_qr_code(Rect& column, const std::string& modules);

}  // namespace lowline::ui
