#pragma once

#include <string>

#include "shell/ui/control_name.hpp"
#include "shell/ui/geometry.hpp"

namespace lowline::ui {

// A row of a menu: a button with a line about it, below or beside. Cuts its room off the column.
bool choice(Rect& column, const ControlName& name, const std::string& about, bool two_lines = false);

}  // namespace lowline::ui
