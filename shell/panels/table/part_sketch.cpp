#include "shell/panels/table/part_sketch.hpp"

#include <algorithm>

#include "shell/ui/paint.hpp"

namespace lowline::ui {

Rect sketch_of(const Part& part, Rect room) {
  constexpr float slimmest = 0.6F;
  const auto longer = static_cast<float>(std::max<Length>({1, part.width, part.height}));
  const auto side = [&](Length length) {
    return std::min(room.width, room.height) * std::max(slimmest, static_cast<float>(length) / longer);
  };
  return snap(room.centred(side(part.width), side(part.height)));
}

Rect beside(Rect sketch, Edge edge, float thickness) {
  switch (edge) {
    case Edge::left: return {sketch.x - thickness, sketch.y, thickness, sketch.height};
    case Edge::right: return {sketch.right(), sketch.y, thickness, sketch.height};
    case Edge::bottom: return {sketch.x, sketch.bottom(), sketch.width, thickness};
    case Edge::top: break;
  }
  return {sketch.x, sketch.y - thickness, sketch.width, thickness};
}

void draw_edges_icon(const Part& part, Rect room) {
  const Rect sketch = sketch_of(part, room.centred(15, 15));
  outline(sketch, theme().edge);
  for (const Edge edge : all_edges) {
    if (!part.edges[edge].empty()) fill(beside(sketch.inset(1), edge, 3), theme().ink);
  }
}

}  // namespace lowline::ui
