#include "shell/panels/dialogs/qr_code.hpp"

#include <cmath>

#include "shell/ui/paint.hpp"
#include "shell/ui/widgets.hpp"

namespace lowline::ui {

// Black on white in both themes, with a quiet border, and in whole device pixels: scanners need all three.
void draw_qr_code(Rect& column, const std::string& modules) {
  const int side = static_cast<int>(std::lround(std::sqrt(modules.size())));
  const float module = std::floor(column.width / (side + 8) * display().density) / display().density;
  const Rect paper = snap(column.cut_top(module * (side + 8), gap).centred(module * (side + 8), module * (side + 8)));
  surface(paper, "code", "QR code of the link");
  fill(paper, rgb(0xFFFFFF));
  for (int row = 0; row < side; ++row) {
    for (int at = 0; at < side; ++at) {
      if (modules[row * side + at] != 0)
        fill({paper.x + (at + 4) * module, paper.y + (row + 4) * module, module, module}, rgb(0));
    }
  }
}

}  // namespace lowline::ui
