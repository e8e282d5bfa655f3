#include "shell/panels/learn/run_charts.hpp"

#include <algorithm>
#include <functional>
#include <string>
#include <utility>

#include "shell/panels/later.hpp"
#include "shell/panels/learn/chromosome.hpp"
#include "shell/panels/panels.hpp"
#include "shell/state/downloads.hpp"
#include "shell/ui/chart.hpp"
#include "shell/ui/prose.hpp"
#include "shell/ui/theme.hpp"
#include "shell/ui/widgets.hpp"

namespace lowline::ui {

namespace {

Series series_of(const Viewer& viewer, std::string name, int colour,
                 const std::function<double(const GenerationStats&)>& value) {
  Series series{std::move(name), colour};
  for (const GenerationStats& stats : viewer.playback.view()->stats) series.values.push_back(value(stats));
  return series;
}

void draw_run_chart(Viewer& viewer, Rect rect, Chart chart) {
  const GenerationView& view = *viewer.playback.view();
  for (const GenerationStats& stats : view.stats) chart.shaded.push_back(stats.stage == 2);
  chart.last_x = end_of_axis(viewer.playback);
  chart.marked_x = view.generation;
  chart.x_name = "generation";
  // The column of settings has no room for it.
  if (rect.width > 330) {
    Rect title = rect;
    title.cut_left(text_width(chart.title, Face::strong) + gap);
    const Rect save = title.cut_top(20).cut_left(button_width("Save as SVG") - gap).inset(0, -1);
    if (button(save, {"save " + chart.title, "Save " + chart.title + " as SVG"}, {.shown = "Save as SVG"})) {
      Plot plot = plot_of(chart);
      if (!plot.shaded.empty()) plot.note = "Stage 2 is shaded.";
      later([&viewer, plot] { save_chart(viewer.platform, plot); });
    }
  }
  if (const auto generation = draw_chart(rect, chart)) {
    later([&viewer, generation] { viewer.evolve([generation](Playback& playback) { playback.seek(*generation); }); });
  }
}

}  // namespace

int end_of_axis(const Playback& playback) {
  // The axis grows in leaps, so that the first generations are not squeezed into a corner.
  int last = 20;
  while (last < std::ssize(playback.view()->stats) - 1) last *= 2;
  return std::min(last, playback.last());
}

void utilisation_chart(Viewer& viewer, Rect rect) {
  draw_run_chart(
      viewer, rect,
      {"Utilisation",
       {series_of(viewer, "best", 1, &GenerationStats::best), series_of(viewer, "mean", 2, &GenerationStats::mean),
        series_of(viewer, "worst", 0, &GenerationStats::worst)}});
}

void charts_view(Viewer& viewer, Rect rect) {
  Scroller scroller("Charts of the run", rect, margin);
  Rect& column = scroller.content;
  const GeneticSettings& settings = viewer.document().settings;
  const float height = std::max(150.F, (rect.height - 50) / 3);
  column.cut_top(4);
  utilisation_chart(viewer, column.cut_top(height * 1.2F, gap));
  if (settings.variant == Variant::adaptive) {
    Chart factors{.title = "Factors", .from_zero = true};
    for (int source = 0; source < factor_count; ++source) {
      factors.series.push_back(series_of(
          viewer, source_name(static_cast<Source>(source)), source,
          [source](const GenerationStats& stats) { return static_cast<double>(stats.factors[source]) / whole_share; }));
    }
    draw_run_chart(viewer, column.cut_top(height, gap), factors);
  }
  draw_run_chart(
      viewer, column.cut_top(height * 0.9F, gap),
      {.title = "Diversity",
       .series = {series_of(viewer, "genes that differ between two individuals", 3, &GenerationStats::diversity)},
       .from_zero = true});
  if (!viewer.inspector.empty()) gains_chart(viewer, column.cut_top(height * 0.9F, gap));
  const std::string count = settings.variant == Variant::paper
                                ? "generations (" + std::to_string(settings.patience) + " change the stage):"
                                : "generations:";
  draw_run_chart(viewer, column.cut_top(height * 0.9F),
                 {.title = "Stuck for",
                  .series = {series_of(viewer, count, 4, &GenerationStats::stalled)},
                  .shares = false,
                  .from_zero = true});
  if (settings.variant == Variant::paper)
    paragraph(column, "Stage 2 is shaded. Press a chart to go to that generation.", caption());
}

}  // namespace lowline::ui
