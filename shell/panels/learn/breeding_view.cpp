#include <algorithm>
#include <array>
#include <cmath>
#include <limits>
#include <string>
#include <vector>

#include "core/genetic/breeding_story.hpp"
#include "shell/panels/drawing/sheet_drawing.hpp"
#include "shell/panels/panels.hpp"
#include "shell/ui/mirror.hpp"
#include "shell/ui/paint.hpp"
#include "shell/ui/prose.hpp"
#include "shell/ui/widgets.hpp"

namespace lowline::ui {
namespace {

// The places of a generation's tiles, from the top left on.
struct TileGrid {
  Rect rect;
  int columns = 1;
  float side = 0;

  Rect tile(int index) const {
    const int row = index / columns;
    return Rect{rect.x + side * static_cast<float>(index % columns), rect.y + side * static_cast<float>(row), side,
                side}
        .inset(side > 12 ? 1 : 0.3F);
  }
};

struct TwoGenerations {
  TileGrid parents;
  TileGrid children;
};

constexpr float grid_title_height = 22;

// Side by side or one above the other, whichever gives larger tiles.
TwoGenerations arrange_grids(Rect room, int count) {
  TwoGenerations best;
  for (const bool is_stacked : {false, true}) {
    Rect second = room;
    Rect first = is_stacked ? second.cut_top(room.height / 2) : second.cut_left((room.width - margin) / 2, margin);
    for (Rect* half : {&first, &second}) half->cut_top(grid_title_height);
    for (int columns = 1; columns <= count; ++columns) {
      // Full rows make the shares easy to count.
      const float side = std::min(first.width / static_cast<float>(columns),
                                  first.height / static_cast<float>(divide_up(count, columns)));
      const auto worth = [count](const TileGrid& it) { return it.side * (count % it.columns == 0 ? 1.15F : 1); };
      const auto centred = [&](Rect half) { return half.centred(side * static_cast<float>(columns), half.height); };
      const TileGrid grid{centred(first), columns, side};
      if (worth(grid) > worth(best.parents)) best = {grid, {centred(second), columns, side}};
    }
  }
  return best;
}

class TilePainter {
 public:
  TilePainter(const Instance& instance, const GenerationView& view) : instance_(instance) {
    for (const Population* generation : {&view.population, &view.parents}) {
      if (generation->empty()) continue;
      lowest_ = std::min(lowest_, generation->front().height);
      highest_ = std::max(highest_, generation->back().height);
      for (const Individual& one : *generation)
        widest_.resize(std::max(widest_.size(), instance.job().text(instance.length(one.height)).size()), '0');
    }
  }

  // The fitter it is, the fuller is its tile. It has its height as a number where that fits.
  void draw(Rect rect, const Individual& one, ImU32 colour, float strength = 1) const {
    const float fitness =
        highest_ == lowest_ ? 1 : static_cast<float>(highest_ - one.height) / static_cast<float>(highest_ - lowest_);
    const auto alpha = [strength](float full) { return static_cast<std::uint32_t>(full * strength); };
    const std::string height = instance_.job().text(instance_.length(one.height));
    // All tiles have their numbers, or none has.
    const Face face = text_width(widest_, Face::strong) + 8 < rect.width ? Face::strong : Face::caption;
    const bool has_number = text_width(widest_, face) + 1 <= rect.width;
    fill(rect, faded(theme().page, alpha(255)), 3);
    fill(rect, faded(colour, alpha(90)), 3);
    Rect level = rect;
    fill(level.cut_bottom(has_number ? rect.height * (0.06F + 0.24F * fitness) : rect.height * (0.2F + 0.8F * fitness)),
         faded(colour, alpha(255)), 2);
    if (has_number)
      draw_text(Rect(rect).cut_top(rect.height * 0.78F), height,
                {face, faded(theme().ink, std::max(1U, alpha(255))), Align::centre});
  }

 private:
  const Instance& instance_;
  Coord lowest_ = std::numeric_limits<Coord>::max();
  Coord highest_ = 0;
  std::string widest_;
};

ImU32 colour_of(Source source) {
  return source == Source::random ? theme().series[0] : theme().series[static_cast<int>(source)];
}

// How far the picture has got into this moment, from 0 to 1.
float share_of_moment(float now, BreedingMoment moment) {
  return std::clamp(now + 1 - static_cast<float>(moment), 0.F, 1.F);
}

void draw_parents(const GenerationView& view, const TwoGenerations& grids, const TilePainter& painter, float now) {
  // They were the children of the generation before, and come over from that side.
  const float arrived = share_of_moment(now, BreedingMoment::ranked);
  const float replaced = share_of_moment(now, BreedingMoment::selection);
  for (int rank = 0; rank < std::ssize(view.parents); ++rank) {
    const Individual& parent = view.parents[rank];
    painter.draw(between(grids.children.tile(rank), grids.parents.tile(rank), arrived), parent,
                 arrived < 1 ? colour_of(parent.origin.source) : theme().series[0], 1 - 0.6F * replaced);
  }
}

void draw_parentage(const Origin& origin, const TileGrid& parents, Rect child, bool has_lines) {
  const ImU32 colour = colour_of(origin.source);
  for (const int parent : {origin.parent, origin.other_parent}) {
    if (parent == Origin::none) continue;
    outline(parents.tile(parent), colour, 3, 2.5F);
    if (has_lines) pen().AddLine(parents.tile(parent).centre(), child.centre(), faded(colour, 90), 1.5F);
  }
}

void draw_children(const GenerationView& view, const TwoGenerations& grids, const TilePainter& painter, float now) {
  constexpr int most_lines = 40;
  const std::vector<int> places = places_before_sorting(view.population);
  const std::array<int, factor_count> counts = count_by_source(view.population);
  const float sorted = share_of_moment(now, BreedingMoment::sorted);
  // The new ones are drawn last, so that they are seen on their way among the kept.
  for (const bool is_kept : {true, false}) {
    for (int rank = 0; rank < std::ssize(view.population); ++rank) {
      const Individual& child = view.population[rank];
      const Source source = child.origin.source;
      const float made = share_of_moment(now, moment_of(source));
      if ((source == Source::kept) != is_kept || made == 0) continue;
      const Rect place = between(grids.children.tile(places[rank]), grids.children.tile(rank), sorted);
      const Rect rect = between(grids.parents.tile(child.origin.parent), place, made);
      const bool is_its_moment = std::lround(now) == static_cast<int>(moment_of(source));
      for (const int parent : {child.origin.parent, child.origin.other_parent}) {
        if (is_its_moment && parent != Origin::none)
          painter.draw(grids.parents.tile(parent), view.parents[parent], theme().series[0]);
      }
      if (is_its_moment)
        draw_parentage(child.origin, grids.parents, rect, !is_kept && counts[static_cast<int>(source)] <= most_lines);
      painter.draw(rect, child, colour_of(source));
    }
  }
  if (sorted == 1 && view.stats[view.generation].improved) draw_ring(grids.children.tile(0));
}

void title_grid(const TileGrid& grid, int generation) {
  draw_text({grid.rect.x, grid.rect.y - grid_title_height, std::max(120.F, grid.rect.width), grid_title_height},
            "Generation " + std::to_string(generation), {Face::strong});
}

}  // namespace

void breeding_view(Viewer& viewer, BreedingMotion& motion, Rect rect) {
  constexpr int moments = last_breeding_moment + 1;
  const GenerationView& view = *viewer.playback.view();
  const int moment = view.generation == 0 ? last_breeding_moment : static_cast<int>(viewer.breeding.moment());
  // A step back into the generation before has no tiles to come from, so it ends at once.
  const float now =
      std::min(motion.follow(view.generation * moments + moment) - static_cast<float>(view.generation * moments),
               float{last_breeding_moment});

  rect = rect.inset(margin, 4);
  // The tiles come first, until the run is over.
  const bool is_over = view.generation == viewer.playback.last();
  if (is_over && rect.height < 300 && moment == last_breeding_moment) return gains_chart(viewer, rect);
  shares_bar(viewer, share_of_moment(now, BreedingMoment::sorted), rect);
  const float spare = rect.height - rect.width * 0.45F - 30;

  if (spare > 96 || (is_over && rect.height > 200))
    gains_chart(viewer, rect.cut_bottom(std::clamp(is_over ? rect.height * 0.42F : spare - 20, 96.F, 170.F), gap));
  const TwoGenerations grids = arrange_grids(rect, static_cast<int>(view.population.size()));
  mirror().add({"image",
                "The individuals of generation " + std::to_string(view.generation) + " as tiles, beside their parents",
                rect, "breeding"});
  const TilePainter painter(viewer.inspector.instance(), view);
  title_grid(grids.children, view.generation);
  for (int place = 0; place < std::ssize(view.population); ++place)
    outline(grids.children.tile(place), theme().line, 3);
  if (view.generation == 0) {
    for (int rank = 0; rank < std::ssize(view.population); ++rank)
      painter.draw(grids.children.tile(rank), view.population[rank], theme().series[0]);
    Rect words = grids.parents.rect;
    return paragraph(words, "The first generation is drawn at random. Press Step to breed the next.",
                     {Face::body, theme().muted});
  }
  title_grid(grids.parents, view.generation - 1);
  draw_parents(view, grids, painter, now);
  draw_children(view, grids, painter, now);
}

}  // namespace lowline::ui
