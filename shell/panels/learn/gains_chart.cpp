#include <algorithm>
#include <array>
#include <string>
#include <vector>

#include "core/genetic/breeding_story.hpp"
#include "shell/panels/learn/chromosome.hpp"
#include "shell/panels/learn/run_charts.hpp"
#include "shell/panels/panels.hpp"
#include "shell/ui/mirror.hpp"
#include "shell/ui/paint.hpp"
#include "shell/ui/prose.hpp"
#include "shell/ui/widgets.hpp"

namespace lowline::ui {

void gains_chart(Viewer& viewer, Rect rect) {
  const GenerationView& view = *viewer.playback.view();
  const Job& job = viewer.job();
  std::vector<GainOfRun> gains = gains_of_run(viewer.inspector.instance(), view.stats);
  // The run may have been further on, and a slide may ask what is still to come.
  std::erase_if(gains, [&](const GainOfRun& it) { return it.generation > view.generation; });
  std::array<Length, factor_count> sums{};
  Length largest = 1;
  for (const GainOfRun& gain : gains) {
    sums[static_cast<int>(gain.source)] += gain.gain;
    largest = std::max(largest, gain.gain);
  }

  const Rect whole = rect;
  draw_text(rect.cut_top(20), "Which source made each gain", {Face::strong});
  Rect key = rect.cut_top(20, 2);
  std::string words;
  for (int source = 1; source < factor_count; ++source) {
    const std::string sum = source_name(static_cast<Source>(source)) + (" " + job.text(sums[source]));
    draw_text(key.cut_left(text_width(sum, Face::strong) + 1, 12), sum, {Face::strong, theme().series[source]});
    words.append(source == 1 ? "" : ", ").append(sum);
  }
  mirror().add({"image", "Height gained by each source: " + words, whole, "gains"});

  const int last = end_of_axis(viewer.playback);
  // The charts above it have their scales there.
  if (viewer.view.run_view == RunView::charts) rect.cut_left(38);
  const Rect axis = rect.cut_bottom(16);
  rect.cut_top(14);
  const auto x_of = [&](double generation) {
    return rect.x + 4 + (rect.width - 12) * static_cast<float>(generation / last);
  };
  for (int generation = 1; generation < std::ssize(view.stats); ++generation) {
    if (view.stats[generation].stage == 2)
      fill({x_of(generation - 0.5), rect.y, x_of(1) - x_of(0), rect.height}, theme().line);
  }
  fill({x_of(view.generation), rect.y, hairline(), rect.height}, theme().edge);
  fill({rect.x, rect.bottom(), rect.width, hairline()}, theme().edge);
  draw_text(axis, "generation 0", caption());
  draw_text(axis, std::to_string(last), caption(Align::right));
  const float width = std::clamp(x_of(1) - x_of(0) - 1, 4.F, 14.F);
  float free_from = 0;
  for (const GainOfRun& gain : gains) {
    const float height =
        std::max(3.F, rect.height * static_cast<float>(static_cast<double>(gain.gain) / static_cast<double>(largest)));
    const Rect bar{x_of(gain.generation) - width / 2, rect.bottom() - height, width, height};
    const ImU32 colour = theme().series[static_cast<int>(gain.source)];
    fill(bar, colour);
    const std::string number = job.text(gain.gain);
    const Rect above = Rect{bar.x, bar.y - 15, bar.width, 15}.centred(text_width(number, Face::caption) + 2, 15);
    if (above.x < free_from) continue;
    draw_text(above, number, {Face::caption, colour, Align::centre});
    free_from = above.right();
  }
}

}  // namespace lowline::ui
