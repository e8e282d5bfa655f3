#include <algorithm>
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
#include "shell/ui/paint.hpp"
#include "shell/ui/prose.hpp"
#include "shell/ui/theme.hpp"

namespace lowline::ui {

namespace {

void edit_settings(Viewer& viewer, const std::function<void(GeneticSettings&)>& change) {
  GeneticSettings settings = viewer.draft();
  change(settings);
  // A wrong sum or too large a product is no one field's fault, so no field keeps it as a refused entry.
  actions->attempt([&] { viewer.change_settings(settings); });
}

template <class Choice>
void choice_row(Viewer& viewer, Rect& column, const char* name, const std::vector<std::string>& options,
                Choice GeneticSettings::* setting) {
  if (const auto chosen = select(form_row(column, name, std::min(176.F, column.width - 88)), name, options,
                                 static_cast<int>(viewer.draft().*setting))) {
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
  constexpr float width = 64;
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
        edit_settings(viewer, [&](GeneticSettings& it) { it.stages[index][source] = static_cast<int>(factor); });
      };
      entry(cells.cut_left(width, gap), numbered(std::string(names[source]) + " in stage", index + 1),
            decimal_text(factors[source]), commit,
            {.invalid = std::accumulate(factors.begin(), factors.end(), 0) != whole_share});
    }
  }
}

// Under each setting: what it does. One that is not the paper's has a mark in the margin.
template <class Value>
void explain(const Viewer& viewer, Rect& column, Value GeneticSettings::* setting, const char* words, int rows = 1) {
  const bool is_changed = viewer.draft().*setting != GeneticSettings{}.*setting;
  const float top = column.y - static_cast<float>(rows) * (control_height() + 6);
  column.cut_top(-4);
  paragraph(column, (is_changed ? "Changed. " : "") + std::string(words),
            {Face::caption, is_changed ? theme().accent : theme().muted});
  if (is_changed) fill({column.x - 9, top, 3, column.y - top - gap}, theme().accent, 1.5F);
}

}  // namespace

int changed_settings(const GeneticSettings& settings) {
  const GeneticSettings paper;
  const std::array changes{settings.variant != paper.variant,
                           settings.placer != paper.placer,
                           settings.seed != paper.seed,
                           settings.population != paper.population,
                           settings.generations != paper.generations,
                           settings.patience != paper.patience,
                           settings.stages != paper.stages,
                           settings.mutation_pool != paper.mutation_pool};
  return static_cast<int>(std::count(changes.begin(), changes.end(), true));
}

void settings_panel(Viewer& viewer, Rect& column) {
  using Settings = GeneticSettings;
  heading(column, "Settings");
  std::vector<std::string> methods = variant_titles();
  // The controls have no run to look into. A link may still name one.
  if (!is_control(viewer.draft().variant)) methods.resize(static_cast<int>(Variant::random));
  choice_row(viewer, column, "Method", methods, &Settings::variant);
  explain(viewer, column, &Settings::variant, "How each generation is bred from the last.");
  choice_row(viewer, column, "Placing rule", placer_titles(), &Settings::placer);
  explain(viewer, column, &Settings::placer, "How an order becomes a layout.");
  whole_row(viewer, column, "Seed", &Settings::seed, 0U, std::numeric_limits<std::uint32_t>::max());
  explain(viewer, column, &Settings::seed, "The same seed gives the same run.");
  whole_row(viewer, column, "Population", &Settings::population, 2, max_population);
  explain(viewer, column, &Settings::population, "How many orders a generation has.");
  whole_row(viewer, column, "Generations", &Settings::generations, 1, max_generations);
  explain(viewer, column, &Settings::generations, "Where the run ends.");
  const Variant variant = viewer.draft().variant;
  if (variant == Variant::paper) {
    whole_row(viewer, column, "Patience", &Settings::patience, 1, max_generations);
    explain(viewer, column, &Settings::patience, "Generations without a gain before the stage changes.");
  }
  if (variant <= Variant::stage2) {
    factor_table(viewer, column);
    explain(viewer, column, &Settings::stages,
            "The share of a generation that each source makes. A stage's four sum to 1.", factor_count);
  }
  if (variant != Variant::roulette) {
    choice_row(viewer, column, "Mutate from", {"Everyone", "Those not selected"}, &Settings::mutation_pool);
    explain(viewer, column, &Settings::mutation_pool, "Which orders a mutation may start from.");
  }
  if (button(column.cut_top(control_height(), 12), "Use the paper's settings",
             {.enabled = viewer.draft() != GeneticSettings{}})) {
    later([&viewer] {
      viewer.messages.clear();
      viewer.change_settings({});
    });
  }
  whole_entry(column, "Generations a second", viewer.playback.generations_a_second, 1, 60,
              [&viewer](std::int64_t speed) { viewer.playback.generations_a_second = static_cast<int>(speed); });
  paragraph(column, "How fast Play goes.", caption());
  search_settings(viewer, column);
}

}  // namespace lowline::ui
