#include <string>

#include "shell/panels/later.hpp"
#include "shell/panels/panels.hpp"
#include "shell/state/opening.hpp"
#include "shell/ui/prose.hpp"
#include "shell/ui/theme.hpp"
#include "shell/ui/widgets.hpp"

namespace lowline::ui {

void typing_panel(App& app, Rect& column) {
  std::string& text = app.screen.typed_list;
  paragraph(column, "Paste cells from a spreadsheet, or type a part a line, such as 3 x 600x400 shelf.", caption());
  if (const auto entered = text_area(column.cut_top(190, gap), "List", text)) text = *entered;
  if (button(column.cut_top(control_height(), gap), "Use this list", {Look::primary}))
    later([&app, &text] { open_input(app, text, ""); });
  if (app.job()->parts.empty() || !app.work.is_own()) return;
  if (button(column.cut_top(control_height(), gap), "Add it to this job"))
    later([&app, &text] { app.lists.add_to_parts(text); });
  paragraph(column, "Use this list starts a new job. This one stays among your jobs.", caption());
}

}  // namespace lowline::ui
