#include "shell/ui/chart.hpp"

#include <algorithm>
#include <limits>

#include "core/model/length.hpp"
#include "shell/ui/paint.hpp"
#include "shell/ui/text.hpp"
#include "shell/ui/widgets.hpp"

namespace lowline::ui {

namespace {

std::string value_text(const Chart& chart, double value, int decimals) {
  return chart.shares ? percent_text(value, decimals) : std::to_string(std::llround(value));
}

Axis axis_for(const Chart& chart, float height) {
  double least = chart.from_zero ? 0 : std::numeric_limits<double>::max();
  double most = 0;
  for (const Series& series : chart.series) {
    for (const double value : series.values) {
      least = std::min(least, value);
      most = std::max(most, value);
    }
  }
  return {least, most, std::max(2, static_cast<int>(height / 40)), chart.shares ? 0.01 : 1};
}

void draw_legend(Rect row, const Chart& chart, int x) {
  const auto text_of = [&](const Series& series) { return series.name + " " + value_text(chart, series.values[x], 1); };
  float width = 0;
  for (const Series& series : chart.series) width += text_width(text_of(series), Face::caption) + 20;
  const bool keyed = width <= row.width + gap;
  for (const Series& series : chart.series) {
    if (keyed) fill(row.cut_left(8, 4).with_height(3), theme().series[series.colour]);
    const std::string text = keyed ? text_of(series) : series.name;
    draw_text(row.cut_left(text_width(text, Face::caption), gap), text, {Face::caption, theme().series[series.colour]});
  }
}

}  // namespace

Plot plot_of(const Chart& chart) {
  Plot plot{.title = chart.title, .x_name = chart.x_name, .shares = chart.shares, .from_zero = chart.from_zero};
  for (const Series& series : chart.series) {
    PlotLine& line = plot.lines.emplace_back(PlotLine{series.name, series.colour});
    for (const double value : series.values) line.points.push_back({static_cast<double>(line.points.size()), value});
  }
  for (int x = 1; x < std::ssize(chart.shaded); ++x) {
    if (!chart.shaded[x]) continue;
    if (plot.shaded.empty() || !chart.shaded[x - 1]) plot.shaded.emplace_back(x - 1, x);
    plot.shaded.back().second = x;
  }
  return plot;
}

std::optional<int> draw_chart(Rect rect, const Chart& chart) {
  const int count = static_cast<int>(chart.series.front().values.size());
  Rect title = rect.cut_top(20);
  const Rect legend = rect.cut_top(18, gap);
  const Rect below = rect.cut_bottom(20);
  const Rect beside = rect.cut_left(36, 6);
  rect.cut_right(10);
  const Axis axis = axis_for(chart, rect.height);
  const auto x_of = [&](double x) { return static_cast<float>(rect.x + rect.width * x / chart.last_x); };
  const auto y_of = [&](double value) { return rect.bottom() - rect.height * axis.share(value); };

  const int marked = std::min(chart.marked_x, count - 1);
  std::string description = chart.title + " at " + chart.x_name + " " + std::to_string(marked);
  for (const Series& series : chart.series)
    description += ", " + series.name + " " + value_text(chart, series.values[marked], 2);
  const Surface touched = surface(rect, chart.title.c_str(), description);
  const int under =
      std::clamp<int>(std::lround((ImGui::GetMousePos().x - rect.x) / rect.width * chart.last_x), 0, count - 1);
  const int read = touched.hovered ? under : marked;
  draw_text(title, chart.title, {Face::strong});
  draw_text(title, chart.x_name + " " + std::to_string(read), caption(Align::right));
  draw_legend(legend, chart, read);

  for (int x = 1; x < static_cast<int>(chart.shaded.size()); ++x) {
    if (chart.shaded[x]) fill({x_of(x - 1), rect.y, x_of(x) - x_of(x - 1), rect.height}, faded(theme().accent, 34));
  }
  for (int tick = 0; tick < axis.ticks(); ++tick) {
    const float y = y_of(axis.tick(tick));
    fill({rect.x, y, rect.width, hairline()}, tick == 0 ? theme().edge : faded(theme().edge, 60));
    draw_text({beside.x, y - 8, beside.width, 16}, value_text(chart, axis.tick(tick), 0), caption(Align::right));
  }
  const Axis along(0, chart.last_x, std::max(2, static_cast<int>(rect.width / 60)), 1);
  for (int tick = 0; along.tick(tick) <= chart.last_x; ++tick) {
    draw_text({x_of(along.tick(tick)) - 24, below.y, 48, below.height}, std::to_string(std::llround(along.tick(tick))),
              caption(Align::centre));
  }
  fill({x_of(read), rect.y, hairline(), rect.height}, theme().edge);
  for (const Series& series : chart.series) {
    // Segment by segment: ImGui's joins spike at sharp corners.
    for (int x = 1; x < count && display().painting; ++x) {
      pen().AddLine({x_of(x - 1), y_of(series.values[x - 1])}, {x_of(x), y_of(series.values[x])},
                    theme().series[series.colour], 1.5F);
    }
    pen().AddCircleFilled({x_of(read) + 0.5F, y_of(series.values[read]) + 0.5F}, 3, theme().series[series.colour]);
  }
  return touched.clicked ? std::optional(under) : std::nullopt;
}

}  // namespace lowline::ui
