#include "shell/panels/frame/arranging.hpp"

#include <algorithm>

#include "shell/ui/containers.hpp"
#include "shell/ui/paint.hpp"
#include "shell/ui/prose.hpp"
#include "shell/ui/widgets.hpp"

namespace lowline::ui {

bool is_wide_page() { return ImGui::GetIO().DisplaySize.x >= 960; }

void controls_and_drawing(Rect rect, const std::function<void(Rect&)>& controls,
                          const std::function<void(Rect)>& drawing, float least_height) {
  constexpr float controls_width = 380;
  constexpr float least_drawing_width = 240;
  const bool is_low = rect.height < 400 && rect.width >= std::max(560.F, 1.8F * rect.height);
  if (!is_low) {
    controls(rect);
    return drawing(rect);
  }
  {
    const Rect side = rect.cut_right(std::min(controls_width, rect.width - least_drawing_width));
    Scroller scroller("Controls of the layout", side, 0);
    Rect column = scroller.content.cut_top(std::max(side.height, least_height));
    controls(column);
  }
  drawing(rect.inset(0, 4));
}

std::optional<int> bottom_bar(Rect bar, const char* name, const std::vector<std::string>& names, int index) {
  fill(bar, theme().panel);
  fill(bar.cut_top(hairline()), theme().line);
  return tabs(bar.inset(gap, 5).centred(std::min(bar.width - 2 * gap, 560.F), bar.height - 10), name, names, index);
}

Rect side_panel(Rect& room, float width, Edge edge) {
  const Rect panel = edge == Edge::left ? room.cut_left(width) : room.cut_right(width);
  fill(panel, theme().panel);
  fill(edge == Edge::left ? room.cut_left(hairline()) : room.cut_right(hairline()), theme().line);
  return panel;
}

}  // namespace lowline::ui
