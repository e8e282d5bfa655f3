#include <algorithm>
#include <array>
#include <string>

#include "shell/panels/drawing/sheet_drawing.hpp"
#include "shell/panels/later.hpp"
#include "shell/panels/learn/chromosome.hpp"
#include "shell/panels/panels.hpp"
#include "shell/ui/paint.hpp"
#include "shell/ui/prose.hpp"
#include "shell/ui/widgets.hpp"

namespace lowline::ui {

namespace {

// Placing the thumbnails of a large job is spread over frames.
constexpr int pieces_a_frame = 6'000;

void draw_cell(Viewer& viewer, int rank, Rect rect, Length height, int& budget) {
  Inspector& inspector = viewer.inspector;
  const Individual& one = viewer.playback.view()->population[rank];
  const bool chosen = inspector.rank() == rank;
  card(rect,
       chosen          ? theme().accent_soft
       : hovered(rect) ? theme().hover
                       : theme().panel,
       chosen ? theme().accent : theme().line);
  Rect inner = rect.inset(6, 3);
  Rect top = inner.cut_top(18, 2);
  const std::string share = percent_text(inspector.instance().utilisation(one.height), 1);
  draw_text(top, std::to_string(rank + 1), {Face::caption});
  draw_text(top, share, caption(Align::right));
  draw_text(inner.cut_bottom(18, 2), source_name(one.origin.source),
            {Face::caption, theme().series[static_cast<int>(one.origin.source) % 4], Align::centre});
  if (inspector.has_thumbnail(rank) || budget > 0) {
    if (!inspector.has_thumbnail(rank)) budget -= inspector.instance().pieces();
    draw_thumbnail(inspector.instance().job(), inspector.thumbnail(rank), inner, height);
  } else {
    display().animating = true;
  }
  if (hotspot(rect, {std::to_string(rank), individual_words(rank, one.origin) + " · " + share}, chosen)) {
    later([&viewer, rank] { viewer.inspect([rank](Inspector& it) { it.choose(rank); }); });
  }
}

}  // namespace

void population_view(Viewer& viewer, Rect rect) {
  const Population& population = viewer.playback.view()->population;
  const int count = static_cast<int>(population.size());
  std::array<int, factor_count + 1> sources{};
  for (const Individual& one : population) ++sources[static_cast<int>(one.origin.source)];
  std::string words = "Fittest first";
  for (int source = 0; source <= factor_count; ++source) {
    if (sources[source] > 0)
      words += " · " + std::to_string(sources[source]) + " " + source_name(static_cast<Source>(source));
  }
  label(rect.cut_top(24).inset(margin, 0), words, caption());

  Scroller scroller("Individuals", rect, margin - 3);
  const int columns = std::max(1, static_cast<int>(scroller.content.width / 84));
  const float width = scroller.content.width / columns;
  const Length height = tallest_sheet(viewer.inspector.thumbnail(count - 1));
  int budget = pieces_a_frame;
  scroller.rows(divide_up(count, columns), width + 42, [&](int row, Rect place) {
    for (int rank = row * columns; rank < std::min(count, (row + 1) * columns); ++rank) {
      draw_cell(viewer, rank, place.cut_left(width).inset(3), height, budget);
    }
  });
}

}  // namespace lowline::ui
