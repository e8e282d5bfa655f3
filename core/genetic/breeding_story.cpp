#include "core/genetic/breeding_story.hpp"

#include <algorithm>
#include <numeric>
#include <tuple>

#include "core/genetic/generation_story.hpp"

namespace lowline {
namespace {

std::string children_text(int count) { return count == 1 ? "1 child" : std::to_string(count) + " children"; }

std::string selection_sentence(int kept, int all, bool is_roulette) {
  if (is_roulette)
    return "Parents are drawn by luck, and " + std::to_string(kept) + " of the " + std::to_string(all) +
           " are passed on unchanged.";
  return "Selection: the fittest " + std::to_string(kept) + " pass on unchanged. The other " +
         std::to_string(all - kept) + " can go on only as parents.";
}

}  // namespace

std::vector<int> places_before_sorting(const Population& children) {
  const auto key = [&](int rank) {
    const Origin& origin = children[rank].origin;
    const int mate = origin.other_parent == Origin::none ? origin.parent : origin.other_parent;
    return std::tuple(origin.source, std::min(origin.parent, mate), std::max(origin.parent, mate), origin.cuts.begin,
                      origin.parent, rank);
  };
  std::vector<int> ranks(children.size());
  std::iota(ranks.begin(), ranks.end(), 0);
  std::sort(ranks.begin(), ranks.end(), [&](int one, int other) { return key(one) < key(other); });
  std::vector<int> places(children.size());
  for (int place = 0; place < std::ssize(ranks); ++place) places[ranks[place]] = place;
  return places;
}

std::array<int, factor_count> count_by_source(const Population& children) {
  std::array<int, factor_count> counts{};
  for (const Individual& child : children) {
    if (child.origin.source != Source::random) ++counts[static_cast<int>(child.origin.source)];
  }
  return counts;
}

std::string breeding_sentence(const Instance& instance, const Population& children, const Population& parents,
                              const GenerationStats& stats, const GeneticSettings& settings, BreedingMoment moment) {
  const auto height_of = [&](const Individual& it) { return instance.job().text(instance.length(it.height)); };
  const std::array<int, factor_count> counts = count_by_source(children);
  const bool is_roulette = settings.variant == Variant::roulette;
  switch (moment) {
    case BreedingMoment::ranked:
      return "The " + std::to_string(parents.size()) + " orders are sorted by height, from " +
             height_of(parents.front()) + " to " + height_of(parents.back()) + ". The lower is the fitter.";
    case BreedingMoment::selection:
      return selection_sentence(counts[0], static_cast<int>(children.size()), is_roulette);
    case BreedingMoment::crossover:
      return "Crossover: parents pair off, and mix their genes into " + children_text(counts[1]) + ".";
    case BreedingMoment::exchange:
      return "Exchange: in " + children_text(counts[2]) + ", two of a parent's genes change places.";
    case BreedingMoment::rotation:
      return "Rotation: in " + children_text(counts[3]) + ", one of a parent's pieces is turned.";
    case BreedingMoment::sorted: break;
  }
  const std::string outcome = generation_sentence(instance, children, parents, 0, stats);
  if (!stats.ends_stage) return "The children take their places. " + outcome;
  return outcome + " So the run changes to stage " + (stats.stage == 1 ? "2." : "1.");
}

std::vector<GainOfRun> gains_of_run(const Instance& instance, const std::vector<GenerationStats>& stats) {
  std::vector<GainOfRun> gains;
  Coord lowest = stats.front().best_height;
  for (int generation = 1; generation < std::ssize(stats); ++generation) {
    const GenerationStats& now = stats[generation];
    if (now.best_height >= lowest) continue;
    gains.push_back({generation, now.source_of_best, instance.length(lowest) - instance.length(now.best_height)});
    lowest = now.best_height;
  }
  return gains;
}

}  // namespace lowline
