#include <algorithm>
#include <array>
#include <optional>
#include <string>
#include <utility>

#include "shell/panels/drawing/sheet_drawing.hpp"
#include "shell/panels/lecture/lecture.hpp"
#include "shell/ui/paint.hpp"
#include "shell/ui/prose.hpp"

namespace lowline::ui {

void rivals_view(const Puzzle& puzzle, Rect rect) {
  const Job& job = puzzle.job();
  const std::array<std::pair<std::string, std::optional<Layout>>, 3> rivals{
      {{"You", Layout{{puzzle.strip()}}}, {"Genetic algorithm", puzzle.evolved()}, {"Pack", puzzle.packed()}}};
  Length tallest = 1;
  for (const auto& [name, layout] : rivals) tallest = std::max(tallest, layout ? total_height(*layout) : 0);

  constexpr float words_height = 140;
  rect = rect.inset(gap);
  const float width = rect.width / rivals.size();
  const float wanted =
      (width - gap) * static_cast<float>(static_cast<double>(tallest) / static_cast<double>(job->strip_width));
  rect = rect.with_height(std::min(rect.height, wanted + words_height));
  Rect drawings = rect.cut_top(rect.height - words_height, 6);
  Rect names = rect.cut_top(20);
  Rect heights = rect.cut_top(28, margin);
  const Rect all = drawings;
  float bound_y = 0;
  for (const auto& [name, layout] : rivals) {
    const Projection projection = Projection::fitting(drawings.cut_left(width).inset(4, 0), job->strip_width, tallest);
    bound_y = projection.of({0, puzzle.bound(), 0, 0}).y;
    if (layout) {
      draw_ground(projection, layout->sheets[0], true);
      draw_pieces(job, projection, layout->sheets[0], {.detailed = false});
    }
    const std::string height = layout ? job.text(total_height(*layout)) : "…";
    const Rect place = names.cut_left(width);
    draw_text(place, name, {.align = Align::centre});
    draw_text(heights.cut_left(width), height, {Face::title, 0, Align::centre});
    unseen_text(place, std::string(name).append(": height ").append(height));
  }
  dashed_line(all.x, all.right(), bound_y, refusal_red);
  paragraph(rect,
            "The dashed line is the lower bound, " + job.text(puzzle.bound()) +
                ". No layout can be lower. Pack is Lowline's strongest search.",
            {Face::body, theme().muted, Align::centre});
}

}  // namespace lowline::ui
