#include "shell/panels/panels.hpp"
#include "shell/panels/tool_button.hpp"
#include "shell/state/teaching.hpp"
#include "shell/ui/paint.hpp"
#include "shell/ui/prose.hpp"

namespace lowline::ui {

void welcome_card(Classroom& classroom, Rect rect) {
  const Region region("region", "Where to start", rect);
  fill(rect, theme().accent_soft, radius);
  Rect column = rect.inset(12);
  Rect buttons = column.cut_bottom(control_height());
  paragraph(column, "Fit your parts on sheets or a strip.", {Face::strong});
  paragraph(column, "This layout is the best of 100 random tries. Press Play to see a genetic algorithm improve it.");
  ButtonRows rows(buttons);
  tool_button(rows, "Use my own list", true, [&classroom] { classroom.screen.popover = Popover::typing; });
  tool_button(rows, "Learn how", true, [&classroom] { open_lesson(classroom, 0); });
}

}  // namespace lowline::ui
