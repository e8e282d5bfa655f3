#pragma once

#include <cstdint>
#include <functional>
#include <string>

#include "shell/state/actions.hpp"
#include "shell/ui/control_name.hpp"
#include "shell/ui/widgets.hpp"

namespace lowline::ui {

// A field whose entry goes to `commit` after the frame, and stays in the field, marked, if that refuses it.
void entry(Rect rect, const ControlName& name, const std::string& value, Actions::Commit commit, FieldStyle style = {});

// Takes a paragraph as `entry` takes a line.
void text_entry(Rect rect, const ControlName& name, const std::string& value, Actions::Commit commit);

// A row of a form for a whole number.
void whole_entry(Rect& column, const ControlName& name, std::int64_t value, std::int64_t least, std::int64_t most,
                 std::function<void(std::int64_t)> set);

// A row of a form for a time, which is typed in seconds and kept in millionths.
void seconds_entry(Rect& column, const ControlName& name, std::int64_t& millionths);

}  // namespace lowline::ui
