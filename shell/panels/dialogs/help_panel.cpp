#include "shell/panels/later.hpp"
#include "shell/panels/panels.hpp"
#include "shell/ui/prose.hpp"
#include "shell/ui/theme.hpp"
#include "shell/ui/widgets.hpp"

namespace lowline::ui {

void help_panel(View& view, Screen& screen, Rect& column) {
  paragraph(column,
            "Type parts into the table, paste cells from a spreadsheet, or drop a file anywhere. Everything stays on "
            "this device.");
  paragraph(column,
            "Learn shows the genetic algorithm of Liu, Zhou, Wu and Yuan at work, and has lessons on it. Cut plans the "
            "cutting of your parts from sheets or a roll. In both, Pack looks for the layout with the least waste.");
  if (button(column.cut_top(control_height(), 12), "Present in large type")) {
    later([&view, &screen] {
      view.presenting = true;
      screen.popover = Popover::none;
    });
  }
  heading(column, "Keys");
  fact(column, "A generation on, or back", "→ ← or Page Down, Page Up");
  fact(column, "Play or pause", "Space");
  fact(column, "In Edit: next piece, previous", "N, P");
  fact(column, "In Edit: move, turn, swap", "arrows, R, S");
  fact(column, "In Edit: to another sheet", "M");
  fact(column, "In the table: select", "Shift+arrows, Shift+click");
  fact(column, "In the table: fill down", "Ctrl+D");
  fact(column, "Undo, redo", "Ctrl+Z, Ctrl+Shift+Z");
  fact(column, "Close, stop, end a presentation", "Esc");
  fact(column, "Zoom, pan, fit", "wheel or pinch, drag, double click");
  column.cut_top(gap);
}

}  // namespace lowline::ui
