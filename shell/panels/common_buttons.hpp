#pragma once

#include "shell/state/editor.hpp"
#include "shell/state/platform.hpp"
#include "shell/state/screen.hpp"
#include "shell/state/work.hpp"
#include "shell/ui/widgets.hpp"

namespace lowline::ui {

// Opens the dialog, or closes it if it is open.
void dialog_button(Screen& screen, Rect rect, const char* name, Popover popover, ButtonStyle style = {Look::quiet});

void open_file_button(Screen& screen, Platform& platform, Rect rect, const ControlName& name, const ButtonStyle& style);

// A checkbox for one of the job's own settings.
void job_switch(Editor& editor, Rect rect, const char* name, bool JobSpec::* flag);

// Undo and Redo, once there is something to undo or redo. Cuts their room off the right.
void undo_buttons(Work& work, Rect& row);

}  // namespace lowline::ui
