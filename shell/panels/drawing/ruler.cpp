#include "shell/panels/drawing/ruler.hpp"

#include <algorithm>
#include <string>

#include "shell/ui/paint.hpp"
#include "shell/ui/text.hpp"

namespace lowline::ui {
namespace {

// 1, 2 or 5 times a power of ten, and far enough apart for their numbers.
Length step_for(const Projection& projection) {
  constexpr double least_pixels = 64;
  for (Length power = 1;; power *= 10) {
    for (const int factor : {1, 2, 5}) {
      if (static_cast<double>(factor * power) * projection.scale >= least_pixels) return factor * power;
    }
  }
}

void draw_mark(const Projection& projection, Length at, Length width, const std::string& text) {
  constexpr float tick = 5;
  const Rect line = projection.of({0, at, width, 0});
  if (projection.turned) {
    fill({line.x, line.bottom(), hairline(), tick}, theme().edge);
    return draw_text({line.x - 40, line.bottom() + tick - 1, 80, 15}, text, caption(Align::centre));
  }
  fill({line.x - tick, line.y, tick, hairline()}, theme().edge);
  const Rect words{line.x - tick - 14, line.y - 40, 15, 80};
  const QuarterTurn turn(words.centre());
  draw_text(QuarterTurn::lying(words), text, caption(Align::centre));
}

}  // namespace

void draw_ruler(const Job& job, const Projection& projection, const Box& shown) {
  const Length step = step_for(projection);
  // Zoomed in, only the marks in sight are drawn.
  const Length one_end = projection.point_at(clip_rect().min()).y;
  const Length other_end = projection.point_at(clip_rect().max()).y;
  const Length first = std::max(shown.y, std::min(one_end, other_end));
  // The title stands over an upright roll, where the last number would run into it.
  const Length below_title = projection.turned ? 0 : static_cast<Length>(16 / projection.scale);
  const Length last = std::min(shown.top() - below_title, std::max(one_end, other_end));
  for (Length at = divide_up(first, step) * step; at <= last; at += step)
    draw_mark(projection, at, shown.width, job.text(at));
}

}  // namespace lowline::ui
