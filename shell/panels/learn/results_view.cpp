#include <algorithm>
#include <cmath>
#include <string>

#include "core/experiments/method_names.hpp"
#include "shell/panels/later.hpp"
#include "shell/panels/panels.hpp"
#include "shell/state/downloads.hpp"
#include "shell/state/sharing.hpp"
#include "shell/ui/containers.hpp"
#include "shell/ui/mirror.hpp"
#include "shell/ui/paint.hpp"
#include "shell/ui/plot_view.hpp"
#include "shell/ui/prose.hpp"
#include "shell/ui/widgets.hpp"

namespace lowline::ui {

namespace {

void draw_scale(Rect row, const Axis& axis) {
  for (int tick = 0; tick < axis.ticks(); ++tick) {
    const float x = row.x + row.width * axis.share(axis.tick(tick));
    draw_text({x - 24, row.y, 48, row.height}, percent_text(axis.tick(tick), axis.step < 0.0099 ? 1 : 0),
              caption(Align::centre));
  }
}

// A dot for each run, and a bar for the mean's 95 % interval.
void draw_spread(Rect rect, const Axis& axis, const Spread& spread, ImU32 colour) {
  const auto x_of = [&](double value) { return rect.x + rect.width * std::clamp(axis.share(value), 0.F, 1.F); };
  for (int tick = 0; tick < axis.ticks(); ++tick)
    fill({x_of(axis.tick(tick)), rect.y, hairline(), rect.height}, faded(theme().edge, 70));
  if (spread.values.empty()) return;
  fill({x_of(spread.mean - spread.margin), rect.y,
        x_of(spread.mean + spread.margin) - x_of(spread.mean - spread.margin), rect.height},
       faded(colour, 60));
  for (std::size_t run = 0; run < spread.values.size(); ++run) {
    const float scatter = std::fmod(run * 0.618F, 1.F);
    pen().AddCircleFilled({x_of(spread.values[run]), rect.y + 4 + scatter * (rect.height - 8)}, 2.5F,
                          faded(colour, 170), 8);
  }
  fill({x_of(spread.mean) - 1, rect.y - 2, 2, rect.height + 4}, theme().ink);
}

void draw_result(Rect& column, const Experiment& experiment, const ResultRow& row, const Axis& axis, bool overall) {
  const Contender& contender = experiment.contenders[row.contender];
  const ImU32 colour = theme().series[(row.contender % experiment.methods() + 1) % theme().series.size()];
  if (!row.heading.empty()) heading(column, row.heading);
  const std::string words = row.spread.values.empty() ? "waiting" : spread_words(row.spread);
  Rect line = column.cut_top(22, 2);
  const std::string name = method_title(contender) + experiment.value_words(row.contender);
  mirror().add({"text", name + ": " + words, line, name + row.heading});
  draw_text(line, name, {Face::strong, colour});
  const bool fits = text_width(name, Face::strong) + gap + text_width(words) <= line.width;
  draw_text(fits ? line : column.cut_top(20, 2), words, {.align = fits ? Align::right : Align::left});
  draw_spread(column.cut_top(overall ? 30 : 16, 4).inset(margin, 0), axis, row.spread, colour);
  if (!overall) return;
  std::string notes =
      contender.genetic ? std::to_string(std::llround(row.spread.mean_placings)) + " placings a run" : "";
  if (!contender.printed.empty()) notes += " · printed in the paper: " + contender.printed;
  paragraph(column, notes, caption());
}

}  // namespace

void results_view(Viewer& viewer, Rect rect) {
  Comparison& comparison = viewer.comparison;
  const Experiment& experiment = comparison.experiment();
  if (experiment.runs == 0) {
    Rect column = rect.centred(std::min(380.F, rect.width - 2 * margin), 90);
    paragraph(column, "One run proves little", {Face::strong, 0, Align::centre});
    paragraph(
        column,
        "Run each method with many seeds, and see how far its results spread. Start with one of the paper's tables.",
        {Face::body, theme().muted, Align::centre});
    return;
  }
  Rect top = rect.cut_top(control_height() + gap).inset(margin, 4);
  const Rect save = top.cut_right(button_width("Save results"), gap);
  label(
      top,
      comparison.title() + " · " + std::to_string(comparison.done()) + " of " + count_text(experiment.trials(), "run"),
      {Face::strong});
  if (button(save, "Save results", {.enabled = comparison.done() > 0})) comparison.export_csv();
  const Rect bar = rect.cut_top(4, 4).inset(margin, 0);
  if (comparison.running())
    progress_bar(bar, "Comparison", static_cast<double>(comparison.done()) / experiment.trials());

  double least = 1;
  double most = 0;
  for (const ResultRow& row : comparison.rows()) {
    if (!row.spread.values.empty()) least = std::min(least, row.spread.worst);
    most = std::max(most, row.spread.best);
  }
  const Plot& plot = comparison.plot();
  const bool beside = rect.width > 800;
  const auto plot_in = [&](Rect place) {
    if (draw_plot(place, plot)) later([&viewer] { save_chart(viewer.platform, viewer.comparison.plot()); });
  };
  if (beside && !plot.lines.empty()) plot_in(rect.cut_left(rect.width / 2).inset(margin, gap));
  const Axis axis(least > most ? 0.8 : least, least > most ? 0.9 : most, static_cast<int>(rect.width / 80), 0.005);
  Scroller scroller("Results", rect, margin);
  // Up to three methods are in sight below it, since a slide may quote their figures.
  const float plot_height = std::clamp(rect.height - 300, 150.F, std::max(260.F, rect.height / 2));
  const auto legend_height = static_cast<float>(plot.lines.size()) * 9;
  if (!beside && !plot.lines.empty()) plot_in(scroller.content.cut_top(plot_height + legend_height, gap));
  draw_scale(scroller.content.cut_top(20).inset(margin, 0), axis);
  for (std::size_t row = 0; row < comparison.rows().size(); ++row) {
    draw_result(scroller.content, experiment, comparison.rows()[row], axis, row < experiment.contenders.size());
  }
  paragraph(scroller.content, "Utilisation. Each dot is a run; the line is the mean, and the band its 95 % interval.",
            caption());
}

}  // namespace lowline::ui
