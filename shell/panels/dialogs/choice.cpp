#include "shell/panels/dialogs/choice.hpp"

#include <algorithm>
#include <string>

#include "shell/ui/paint.hpp"
#include "shell/ui/text.hpp"
#include "shell/ui/widgets.hpp"

namespace lowline::ui {

bool choice(Rect& column, const ControlName& name, const std::string& about, bool two_lines) {
  const Rect rect = column.cut_top(two_lines ? 44 : control_height()).inset(-gap, 0);
  if (hovered(rect)) fill(rect, theme().hover, radius);
  Rect text = rect.inset(gap, two_lines ? 4 : 0);
  draw_text(two_lines ? text.cut_top(19) : text.cut_left(std::min(text_width(name.words), text.width), gap),
            name.words);
  draw_text(text, about, caption(two_lines ? Align::left : Align::right));
  return hotspot(rect, name);
}

}  // namespace lowline::ui
