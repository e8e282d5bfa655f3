#include "core/genetic/origin_story.hpp"

#include "core/model/length.hpp"

namespace lowline {

namespace {

OriginStep unmarked(std::string title, std::string sentence, const Chromosome& child) {
  const std::vector<GeneMark> marks(child.size());
  return {std::move(title), std::move(sentence), child, marks, marks};
}

std::vector<OriginStep> crossover_steps(const Chromosome& own, const Chromosome& other, Cuts cuts) {
  OriginStep cut = unmarked("Cut",
                            "Two cuts are drawn at random. They enclose positions " + std::to_string(cuts.begin + 1) +
                                " to " + std::to_string(cuts.end) + ". The child starts as a copy of parent A.",
                            own);
  OriginStep exchange = unmarked("Exchange", "", own);
  std::vector<bool> arrived(own.size());
  for (int position = cuts.begin; position < cuts.end; ++position) {
    cut.parent_marks[position] = GeneMark::between_cuts;
    exchange.child[position] = other[position];
    exchange.journeys.push_back({position, position, true});
    arrived[piece_of(other[position])] = true;
  }
  OriginStep repair = unmarked("Repair", "", own);
  Pmx().cross(own, other, cuts, repair.child);
  for (OriginStep* step : {&cut, &exchange, &repair}) step->child_marks = step->parent_marks = cut.parent_marks;

  std::vector<int> position_in_own(own.size());
  for (int position = 0; position < std::ssize(own); ++position) position_in_own[piece_of(own[position])] = position;
  int duplicates = 0;
  std::string examples;
  for (int position = 0; position < static_cast<int>(own.size()); ++position) {
    if (cuts.holds(position) || !arrived[piece_of(own[position])]) continue;
    exchange.child_marks[position] = GeneMark::duplicate;
    repair.child_marks[position] = GeneMark::changed;
    repair.journeys.push_back({position, position_in_own[piece_of(repair.child[position])]});
    if (++duplicates > 3) continue;
    examples += (duplicates > 1 ? ", " : "") + std::to_string(piece_of(own[position]) + 1) + " → " +
                std::to_string(piece_of(repair.child[position]) + 1);
  }
  exchange.sentence = "The child takes parent B's genes between the cuts. That leaves " +
                      count_text(duplicates, "duplicate") + " outside them.";
  repair.sentence = duplicates == 0
                        ? "No piece stands twice, so nothing needs repair."
                        : "Each duplicate is replaced by following the pairs between the cuts: " + examples +
                              (duplicates > 3 ? ", and so on." : ".");
  return {cut, exchange, repair};
}

}  // namespace

std::vector<OriginStep> origin_steps(const Origin& origin, const Population& parents) {
  const Chromosome& own = parents[origin.parent].genes;
  std::vector<OriginStep> steps;
  if (origin.other_parent != Origin::none)
    steps = crossover_steps(own, parents[origin.other_parent].genes, origin.cuts);
  const auto mutate = [&](const char* title, const std::string& sentence, int one, int other) -> Chromosome& {
    OriginStep step = unmarked(title, sentence, steps.empty() ? own : steps.back().child);
    step.child_marks[one] = step.child_marks[other] = GeneMark::changed;
    if (steps.empty()) {
      step.parent_marks = step.child_marks;
      step.journeys = {{one, other}, {other, one}};
    }
    return steps.emplace_back(std::move(step)).child;
  };
  const auto piece_at = [&](int position) {
    return "piece " + std::to_string(piece_of((steps.empty() ? own : steps.back().child)[position]) + 1);
  };
  if (origin.exchanged != Origin::none) {
    Chromosome& child = mutate("Swap",
                               "Exchange mutation: " + piece_at(origin.exchanged) + " and " +
                                   piece_at(origin.exchanged_with) + " change places in the order.",
                               origin.exchanged, origin.exchanged_with);
    std::swap(child[origin.exchanged], child[origin.exchanged_with]);
  }
  if (origin.flipped != Origin::none) {
    mutate("Turn", "Rotation mutation: " + piece_at(origin.flipped) + " is turned, so its gene changes its sign.",
           origin.flipped, origin.flipped)[origin.flipped] *= -1;
  }
  if (steps.empty()) steps.push_back(unmarked("Keep", "It passed into this generation unchanged.", own));
  return steps;
}

}  // namespace lowline
