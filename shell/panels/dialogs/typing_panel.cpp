#include <functional>
#include <string>

#include "shell/panels/later.hpp"
#include "shell/panels/panels.hpp"
#include "shell/ui/prose.hpp"
#include "shell/ui/theme.hpp"
#include "shell/ui/widgets.hpp"

namespace lowline::ui {

void typing_panel(Screen& screen, Rect& column, const std::function<void(const std::string&)>& open_list) {
  std::string& text = screen.typed_list;
  paragraph(column, "Paste cells from a spreadsheet, or type a part a line, such as 3 x 600x400 shelf.", caption());
  if (const auto entered = text_area(column.cut_top(190, gap), "List", text)) text = *entered;
  if (button(column.cut_top(control_height(), gap), "Use this list", {Look::primary}))
    later([&text, open_list] { open_list(text); });
}

}  // namespace lowline::ui
