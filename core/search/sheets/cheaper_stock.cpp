#include "core/search/sheets/cheaper_stock.hpp"

#include <algorithm>
#include <utility>

#include "core/search/common/areas.hpp"
#include "core/search/common/tuning.hpp"

namespace lowline {

namespace {

struct Choice {
  std::vector<int> counts;
  Area cost = 0;
  double area = 0;

  void change(const SheetProblem& problem, int bin, int by) {
    counts[bin] += by;
    cost += by * problem.bins[bin].cost;
    area += by * problem.bins[bin].area();
  }
};

// Any of the bins with a sheet left that the budget allows, or -1.
int draw_affordable_bin(const SheetProblem& problem, const Choice& choice, Area budget, Random& random) {
  int drawn = -1;
  for (int bin = 0, candidates = 0; bin < std::ssize(problem.bins); ++bin) {
    const bool affordable =
        choice.counts[bin] < problem.bins[bin].count && choice.cost + problem.bins[bin].cost <= budget;
    if (affordable && random.below(++candidates) == 0) drawn = bin;
  }
  return drawn;
}

Choice exchanged(const SheetProblem& problem, const Plan& plan, Choice choice, Area budget, Random& random) {
  for (int removals = random.between(1, tuning::stock::most_exchanged); removals > 0; --removals) {
    const int bin = plan[random.below(static_cast<int>(plan.size()))].bin;
    if (choice.counts[bin] > 0) choice.change(problem, bin, -1);
  }
  for (int added = 0; added < tuning::stock::most_added; ++added) {
    const int bin = draw_affordable_bin(problem, choice, budget, random);
    if (bin < 0) break;
    choice.change(problem, bin, 1);
  }
  return choice.cost <= budget ? choice : Choice();
}

}  // namespace

std::optional<std::vector<int>> cheaper_stock(const SheetProblem& problem, const SheetState& state, Area budget,
                                              Random& random) {
  if (problem.bins.size() == 1 || state.stock_runs_out()) return std::nullopt;
  Choice present{std::vector<int>(problem.bins.size())};
  for (const Pattern& sheet : state.best()) present.change(problem, sheet.bin, 1);
  Choice roomiest;
  for (int draws = random.between(1, tuning::stock::most_draws); draws > 0; --draws) {
    Choice drawn = exchanged(problem, state.best(), present, budget, random);
    if (drawn.area > roomiest.area) roomiest = std::move(drawn);
  }
  if (roomiest.area < area_of_all_pieces(problem)) return std::nullopt;
  return roomiest.counts;
}

}  // namespace lowline
