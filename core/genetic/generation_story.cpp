#include "core/genetic/generation_story.hpp"

#include "core/genetic/ancestry.hpp"

namespace lowline {
namespace {

std::string making_words(const Individual& child) {
  const auto piece_at = [&](int position) { return "piece " + std::to_string(piece_of(child.genes[position]) + 1); };
  const Origin& origin = child.origin;
  const std::string operators = operator_words(origin);
  if (operators == "exchange")
    return "Exchanging " + piece_at(origin.exchanged) + " and " + piece_at(origin.exchanged_with);
  if (operators == "rotation") return "Turning " + piece_at(origin.flipped);
  return "A " + operators;
}

}  // namespace

std::string generation_sentence(const Instance& instance, const Population& population, const Population& parents,
                                int rank, const GenerationStats& stats) {
  const Individual& one = population[rank];
  const auto height_of = [&](const Individual& it) { return instance.job().text(instance.length(it.height)); };
  const std::string height = height_of(one);
  if (parents.empty()) {
    return (rank == 0 ? "The best" : "Number " + std::to_string(rank + 1)) + " of " +
           std::to_string(population.size()) + " random orders has height " + height + ".";
  }
  if (rank > 0) {
    return one.origin.source == Source::kept ? "This order was kept unchanged, at height " + height + "."
                                             : making_words(one) + " made this child, of height " + height + ".";
  }
  const Individual& before = parents.front();
  if (one.height < before.height)
    return making_words(one) + " lowers the best height from " + height_of(before) + " to " + height + ".";
  if (one.height > before.height)
    return "The best order was not passed on, so the height rises from " + height_of(before) + " to " + height + ".";
  return "No child beats height " + height +
         (stats.unchanged > 1 ? ", for " + count_text(stats.unchanged, "generation") + " now." : ".");
}

}  // namespace lowline
