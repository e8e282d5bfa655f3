#include <array>
#include <numeric>
#include <string>

#include "core/genetic/breeding.hpp"
#include "core/genetic/breeding_story.hpp"
#include "shell/panels/learn/chromosome.hpp"
#include "shell/panels/panels.hpp"
#include "shell/ui/paint.hpp"
#include "shell/ui/prose.hpp"
#include "shell/ui/widgets.hpp"

namespace lowline::ui {
namespace {

using Counts = std::array<int, factor_count>;

std::string stage_title(int stage, const Counts& counts) {
  const int all = std::accumulate(counts.begin(), counts.end(), 0);
  const std::string aim = 2 * counts[0] > all ? "keeping" : "exploring";
  return stage == 0 ? "Mostly " + aim : "Stage " + std::to_string(stage) + ": " + aim;
}

void draw_shares(Rect bar, const Counts& from, const Counts& to, float turned, const Counts& named) {
  const auto all = static_cast<float>(std::accumulate(from.begin(), from.end(), 0));
  const float width = bar.width;
  for (int source = 0; source < factor_count; ++source) {
    const float count = between(static_cast<float>(from[source]), static_cast<float>(to[source]), turned);
    const Rect share = bar.cut_left(width * count / all);
    fill(share.inset(0.5F, 0), theme().series[source], 3);
    const std::string number = std::to_string(named[source]);
    if (text_width(number, Face::strong) < share.width)
      draw_text(share, number, {Face::strong, theme().panel, Align::centre});
  }
}

void draw_key(Rect row) {
  for (int source = 0; source < factor_count; ++source) {
    const char* name = source_name(static_cast<Source>(source));
    fill(row.cut_left(10, 4).with_height(10), theme().series[source], 2);
    draw_text(row.cut_left(text_width(name) + 1, row.width > 200 ? 12 : gap), name,
              {Face::body, theme().series[source]});
  }
}

// A dot for each generation without a gain. When all are filled, the stage changes.
void draw_patience(Rect row, int stalled, int patience) {
  constexpr int most_dots = 10;
  for (int dot = patience - 1; dot >= 0 && patience <= most_dots; --dot) {
    const ImVec2 centre = row.cut_right(15).centre();
    dot < stalled ? pen().AddCircleFilled(centre, 6, theme().ink)
                  : pen().AddCircle(centre, 5.5F, theme().edge, 0, 1.5F);
  }
  row.cut_right(4);
  label(row, "stuck " + std::to_string(stalled) + " of " + std::to_string(patience),
        {Face::body, theme().muted, Align::right});
}

}  // namespace

void shares_bar(const Viewer& viewer, float sorted, Rect& room) {
  const GenerationView& view = *viewer.playback.view();
  const GeneticSettings& settings = viewer.document().settings;
  const GenerationStats& stats = view.stats[view.generation];
  const Counts now =
      view.generation > 0 ? count_by_source(view.population) : share_out(stats.factors, settings.population);
  Rect title = room.cut_top(26, 2);
  const Rect bar = room.cut_top(24, 2);
  draw_key(room.cut_top(20, 4));
  // The roulette has no shares before it has bred.
  if (view.generation == 0 && settings.variant == Variant::roulette) return;

  const bool is_over = sorted > 0.5F;
  const int stage = is_over && stats.ends_stage ? 3 - stats.stage : stats.stage;
  const Counts next = stats.ends_stage ? share_out(settings.stages[2 - stats.stage], settings.population) : now;
  const Counts& named = is_over ? next : now;
  draw_shares(bar, now, next, sorted, named);
  std::string words;
  for (int source = 0; source < factor_count; ++source)
    words += (source == 0 ? "" : ", ") + std::to_string(named[source]) + " " + source_name(static_cast<Source>(source));
  unseen_text(bar, words);
  const std::string name = stage_title(stage, named);
  const Face face = title.width > 400 ? Face::title : Face::strong;
  label(title.cut_left(text_width(name, face) + 1, gap), name, {face}, "heading");
  if (settings.variant != Variant::paper) return;
  const int before = view.generation > 0 ? view.stats[view.generation - 1].stalled : 0;
  draw_patience(title, !is_over ? before : stats.ends_stage ? settings.patience : stats.stalled, settings.patience);
}

}  // namespace lowline::ui
