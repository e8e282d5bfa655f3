#include <array>
#include <cstdint>
#include <functional>
#include <limits>
#include <numeric>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "core/experiments/method_names.hpp"
#include "core/formats/lists/measure.hpp"
#include "shell/panels/entry.hpp"
#include "shell/panels/later.hpp"
#include "shell/panels/learn/run_charts.hpp"
#include "shell/panels/panels.hpp"
#include "shell/ui/prose.hpp"
#include "shell/ui/theme.hpp"

namespace lowline::ui {

namespace {

void edit_settings(Viewer& viewer, const std::function<void(GeneticSettings&)>& change) {
  GeneticSettings settings = viewer.draft();
  change(settings);
  viewer.change_settings(settings);
}

template <class Choice>
void choice_row(Viewer& viewer, Rect& column, const char* name, const std::vector<std::string>& options,
                Choice GeneticSettings::* setting) {
  if (const auto chosen =
          select(form_row(column, name, 176), name, options, static_cast<int>(viewer.draft().*setting))) {
    later([&viewer, chosen, setting] {
      edit_settings(viewer, [&](GeneticSettings& it) { it.*setting = static_cast<Choice>(*chosen); });
    });
  }
}

template <class Whole>
void whole_row(Viewer& viewer, Rect& column, const char* name, Whole GeneticSettings::* setting, Whole least,
               Whole most) {
  whole_entry(column, name, viewer.draft().*setting, least, most, [&viewer, setting](std::int64_t value) {
    edit_settings(viewer, [&](GeneticSettings& it) { it.*setting = static_cast<Whole>(value); });
  });
}

void factor_table(Viewer& viewer, Rect& column) {
  constexpr std::array names{"Selection", "Crossover", "Exchange", "Rotation"};
  constexpr float width = 72;
  Rect titles = column.cut_top(22).cut_right(2 * width + gap);
  draw_text(titles.cut_left(width, gap).inset(7, 0), "Stage 1", caption(Align::right));
  draw_text(titles.inset(7, 0), "Stage 2", caption(Align::right));
  for (int source = 0; source < factor_count; ++source) {
    Rect cells = form_row(column, names[source], 2 * width + gap);
    for (int index = 0; index < 2; ++index) {
      const Factors& factors = viewer.draft().stages[index];
      const std::string name = std::string(names[source]) + " in stage " + std::to_string(index + 1);
      const auto commit = [&viewer, name = name, index, source](const std::string& text) {
        const std::int64_t factor = read_decimal(text, name);
        if (factor > whole_share) refuse_value(name, text, "is over 1; the factors must sum to 1");
        // A wrong sum is no one field's fault.
        actions->attempt([&] {
          edit_settings(viewer, [&](GeneticSettings& it) { it.stages[index][source] = static_cast<int>(factor); });
        });
      };
      entry(cells.cut_left(width, gap), numbered(std::string(names[source]) + " in stage", index + 1),
            decimal_text(factors[source]), commit,
            {.invalid = std::accumulate(factors.begin(), factors.end(), 0) != whole_share});
    }
  }
}

void run_facts(Viewer& viewer, Rect& column, const Welcome& welcome) {
  const Playback& playback = viewer.playback;
  // The rows below stay where they are when the chart takes the card's place.
  const Rect top = column.cut_top(180, 4);
  welcome ? welcome(Rect(top).cut_top(160)) : utilisation_chart(viewer, top);
  const GenerationStats& stats = playback.view()->stats[playback.view()->generation];
  const bool alternates = viewer.document().settings.variant == Variant::paper;
  if (alternates) fact(column, "Stage (2 is shaded)", std::to_string(stats.stage));
  fact(
      column, "Stuck for",
      std::to_string(stats.stalled) + (alternates ? " of " + std::to_string(viewer.document().settings.patience) : ""));
  fact(column, "Placings", std::to_string(stats.placings));
  column.cut_top(6);
  Rect row = form_row(column, "Improvements", 2 * control_height() + 4 + 96);
  const std::optional<int> before = playback.previous_improvement();
  const auto move = [&](std::function<void(Playback&)> how) {
    later([&viewer, how = std::move(how)] { viewer.evolve(how); });
  };
  if (button(row.cut_left(control_height(), 4), "Previous improvement",
             {Look::plain, Icon::left, "", before.has_value()})) {
    move([before](Playback& it) { it.seek(*before); });
  }
  const bool more = playback.position() < playback.last();
  if (button(row.cut_left(control_height(), gap), "Next improvement", {Look::plain, Icon::right, "", more}))
    move(&Playback::seek_improvement);
  if (button(row, "To the end", {.enabled = more})) move([](Playback& it) { it.seek(it.last()); });
  column.cut_top(gap);
}

}  // namespace

void evolve_panel(Viewer& viewer, Rect& column, const Welcome& welcome) {
  if (!suits_genetic_methods(viewer.job())) {
    paragraph(
        column,
        "The genetic methods pack a strip with free placement. Choose Strip, without guillotine cuts, to watch them.",
        {Face::body, theme().muted});
    return;
  }
  if (viewer.playback.view()) run_facts(viewer, column, welcome);
  heading(column, "Settings");
  choice_row(viewer, column, "Method", variant_titles(), &GeneticSettings::variant);
  choice_row(viewer, column, "Placing rule", placer_titles(), &GeneticSettings::placer);
  whole_row(viewer, column, "Seed", &GeneticSettings::seed, 0U, std::numeric_limits<std::uint32_t>::max());
  whole_row(viewer, column, "Population", &GeneticSettings::population, 2, max_population);
  whole_row(viewer, column, "Generations", &GeneticSettings::generations, 1, max_generations);
  const Variant variant = viewer.draft().variant;
  if (variant == Variant::paper) whole_row(viewer, column, "Patience", &GeneticSettings::patience, 1, max_generations);
  if (variant <= Variant::stage2) factor_table(viewer, column);
  if (variant != Variant::roulette)
    choice_row(viewer, column, "Mutate from", {"Everyone", "Those not selected"}, &GeneticSettings::mutation_pool);
  whole_entry(column, "Generations a second", viewer.playback.generations_a_second, 1, 60,
              [&viewer](std::int64_t speed) { viewer.playback.generations_a_second = static_cast<int>(speed); });
  if (button(column.cut_top(control_height(), gap), "Use the paper's settings",
             {.enabled = viewer.draft() != GeneticSettings{}})) {
    later([&viewer] {
      viewer.messages.clear();
      viewer.change_settings({});
    });
  }
}

}  // namespace lowline::ui
