#include "shell/ui/icons.hpp"

#include "shell/ui/paint.hpp"

namespace lowline::ui {

void draw_icon(Icon icon, ImVec2 centre, ImU32 colour) {
  const ImVec2 origin(snap(centre.x), snap(centre.y));
  // These three are their partners, seen in a mirror.
  const float side = icon == Icon::back || icon == Icon::left || icon == Icon::redo ? -1 : 1;
  const auto stroke = [&](std::initializer_list<ImVec2> points) {
    for (const ImVec2 point : points) pen().PathLineTo(origin + ImVec2(point.x * side, point.y));
    pen().PathStroke(colour, 0, 1.6F);
  };
  const auto block = [&](Rect rect) {
    fill({origin.x + rect.x, origin.y + rect.y, rect.width, rect.height}, colour, 1);
  };
  switch (icon) {
    case Icon::none: break;
    case Icon::play:
      pen().AddTriangleFilled(origin + ImVec2(-4, -6), origin + ImVec2(6, 0), origin + ImVec2(-4, 6), colour);
      break;
    case Icon::pause:
      block({-4, -5, 3, 10});
      block({1, -5, 3, 10});
      break;
    case Icon::stop: block({-5, -5, 10, 10}); break;
    case Icon::step:
    case Icon::back:
      stroke({{-4, -4.5}, {0.5, 0}, {-4, 4.5}});
      stroke({{4, -5}, {4, 5}});
      break;
    case Icon::plus: stroke({{0, -5}, {0, 5}}); [[fallthrough]];
    case Icon::minus: stroke({{-5, 0}, {5, 0}}); break;
    case Icon::close:
      stroke({{-4, -4}, {4, 4}});
      stroke({{-4, 4}, {4, -4}});
      break;
    case Icon::check: stroke({{-4, 0}, {-1, 3}, {4, -3}}); break;
    case Icon::down: stroke({{-4, -2}, {0, 2}, {4, -2}}); break;
    case Icon::left:
    case Icon::right: stroke({{-2, -4.5}, {2.5, 0}, {-2, 4.5}}); break;
    case Icon::undo:
    case Icon::redo:
      stroke({{-2.5, -5.5}, {-5.5, -2.5}, {-2.5, 0.5}});
      stroke({{-5.5, -2.5}, {2, -2.5}, {4.4, -1.5}, {5.5, 1}, {4.4, 3.5}, {2, 4.5}, {-2, 4.5}});
      break;
    case Icon::open: stroke({{-6.5, 5}, {-6.5, -5}, {-2, -5}, {0, -2.5}, {6.5, -2.5}, {6.5, 5}, {-7, 5}}); break;
    case Icon::share:
      stroke({{4, -4.5}, {-4.5, 0}, {4, 4.5}});
      for (const ImVec2 dot : {ImVec2(4, -4.5), ImVec2(-4.5, 0), ImVec2(4, 4.5)})
        pen().AddCircleFilled(origin + dot, 2.6F, colour);
      break;
    case Icon::save:
      stroke({{0, -6.5}, {0, 2}});
      stroke({{-3.5, -1.5}, {0, 2}, {3.5, -1.5}});
      stroke({{-6, 2.5}, {-6, 6}, {6, 6}, {6, 2.5}});
      break;
    case Icon::help:
      stroke({{-3.5, -3}, {-2.5, -5.5}, {0, -6.2}, {2.5, -5.5}, {3.5, -3.2}, {2.6, -1.2}, {0, 0.5}, {0, 2.5}});
      pen().AddCircleFilled(origin + ImVec2(0, 5.5), 1.3F, colour);
      break;
    case Icon::lock:
      stroke({{-2.5, -1}, {-2.5, -4}, {-1, -5.5}, {1, -5.5}, {2.5, -4}, {2.5, -1}});
      block({-4.5, -1, 9, 7});
      break;
    case Icon::fit:
      for (const ImVec2 to : {ImVec2(1, 1), ImVec2(1, -1), ImVec2(-1, 1), ImVec2(-1, -1)}) {
        stroke({ImVec2(2, 5) * to, ImVec2(5, 5) * to, ImVec2(5, 2) * to});
      }
      break;
  }
}

}  // namespace lowline::ui
