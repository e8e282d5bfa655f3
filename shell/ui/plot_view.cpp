#include "shell/ui/plot_view.hpp"

#include <algorithm>
#include <string>

#include "core/model/length.hpp"
#include "shell/ui/mirror.hpp"
#include "shell/ui/paint.hpp"
#include "shell/ui/prose.hpp"
#include "shell/ui/widgets.hpp"

namespace lowline::ui {

namespace {

ImU32 colour_of(const PlotLine& line) { return theme().series[line.colour % theme().series.size()]; }

void draw_series_legend(Rect& column, const Plot& plot) {
  Rect row;
  for (const PlotLine& line : plot.lines) {
    const float width = std::min(text_width(line.name, Face::caption) + 18, column.width);
    if (width > row.width) row = column.cut_top(18);
    Rect key = row.cut_left(width, 12);
    fill(key.cut_left(12, 5).with_height(3), colour_of(line));
    draw_text(key, line.name, {Face::caption, colour_of(line)});
  }
  column.cut_top(12);
}

std::string description_of(const Plot& plot) {
  std::string words = plot.title;
  for (const PlotLine& line : plot.lines) {
    if (line.points.empty()) continue;
    words +=
        ". " + line.name + " from " + percent_text(line.points.front().y) + " to " + percent_text(line.points.back().y);
  }
  return words;
}

struct Frame {
  Rect rect;
  Axis across;
  Axis upward;

  ImVec2 at(double x, double y) const {
    return {rect.x + rect.width * across.share(x), rect.bottom() - rect.height * upward.share(y)};
  }
};

void draw_band(const Frame& frame, const PlotLine& line) {
  // Smoothed edges would show as seams between the slices.
  const ImDrawListFlags flags = pen().Flags;
  pen().Flags &= ~ImDrawListFlags_AntiAliasedFill;
  for (std::size_t index = 1; index < line.points.size(); ++index) {
    const PlotPoint& from = line.points[index - 1];
    const PlotPoint& to = line.points[index];
    pen().AddQuadFilled(frame.at(from.x, from.high), frame.at(to.x, to.high), frame.at(to.x, to.low),
                        frame.at(from.x, from.low), faded(colour_of(line), 40));
  }
  pen().Flags = flags;
}

void draw_line(const Frame& frame, const PlotLine& line, bool dotted) {
  const PlotPoint* before = nullptr;
  for (const PlotPoint& point : line.points) {
    if (before != nullptr)
      pen().AddLine(frame.at(before->x, before->y), frame.at(point.x, point.y), colour_of(line), 2);
    before = &point;
    if (!dotted) continue;
    pen().AddLine(frame.at(point.x, point.low), frame.at(point.x, point.high), colour_of(line), 2);
    pen().AddCircleFilled(frame.at(point.x, point.y) + ImVec2(0.5F, 0.5F), 4.5F, colour_of(line));
  }
}

}  // namespace

bool draw_plot(Rect rect, const Plot& plot) {
  Rect title = rect.cut_top(control_height(), 2);
  const Rect save = title.cut_right(button_width("Save as SVG"), gap);
  label(title, plot.title, {Face::strong}, "heading");
  draw_series_legend(rect, plot);
  Rect note = rect.cut_bottom(paragraph_height(plot.note, rect.width, Face::caption), 4);
  const Rect name = rect.cut_bottom(16);
  const Rect below = rect.cut_bottom(20);
  const Rect beside = rect.cut_left(48, 6);
  rect.cut_right(20);
  const Frame frame{rect, plot.x_axis(std::max(2, static_cast<int>(rect.width / 70))),
                    plot.y_axis(std::max(2, static_cast<int>(rect.height / 36)))};
  mirror().add({"image", description_of(plot), rect, "plot"});
  for (int tick = 0; tick < frame.upward.ticks(); ++tick) {
    const float y = frame.at(0, frame.upward.tick(tick)).y;
    fill({rect.x, y, rect.width, hairline()}, tick == 0 ? theme().edge : faded(theme().edge, 60));
    draw_text({beside.x, y - 8, beside.width, 16}, plot.y_text(frame.upward, frame.upward.tick(tick)),
              caption(Align::right));
  }
  for (const auto& [x, words] : plot.x_marks(frame.across))
    draw_text({frame.at(x, 0).x - 36, below.y, 72, below.height}, words, caption(Align::centre));
  draw_text({rect.x, name.y, rect.width, name.height}, plot.x_name, caption(Align::centre));
  for (const PlotLine& line : plot.lines) draw_band(frame, line);
  for (const PlotLine& line : plot.lines) draw_line(frame, line, !plot.categories.empty());
  paragraph(note, plot.note, caption());
  return button(save, "Save as SVG");
}

}  // namespace lowline::ui
