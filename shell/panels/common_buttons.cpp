#include "shell/panels/common_buttons.hpp"

#include "shell/panels/later.hpp"
#include "shell/state/edits.hpp"
#include "shell/ui/theme.hpp"

namespace lowline::ui {

void dialog_button(Screen& screen, Rect rect, const char* name, Popover popover, ButtonStyle style) {
  const bool is_open = screen.popover == popover;
  style.open = is_open;
  if (button(rect, name, style))
    later([&screen, popover, is_open] { screen.popover = is_open ? Popover::none : popover; });
}

void open_file_button(Screen& screen, Platform& platform, Rect rect, const ControlName& name,
                      const ButtonStyle& style) {
  if (!button(rect, name, style)) return;
  screen.choosing_stock = false;
  platform.choose_file();
}

void job_switch(Editor& editor, Rect rect, const char* name, bool JobSpec::* flag) {
  if (checkbox(rect, name, (*editor.job()).*flag))
    later([&editor, flag] { edit_job(editor, [flag](JobSpec& job) { job.*flag ^= true; }); });
}

void undo_buttons(Work& work, Rect& row) {
  Rect both = row.cut_right(2 * control_height());
  if (!work.can_undo() && !work.can_redo()) return;
  if (icon_button(both.cut_left(control_height()), "Undo", Icon::undo, work.can_undo()))
    later([&work] { work.undo(); });
  if (icon_button(both, "Redo", Icon::redo, work.can_redo())) later([&work] { work.redo(); });
}

}  // namespace lowline::ui
