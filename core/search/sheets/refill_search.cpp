#include "core/search/sheets/refill_search.hpp"

#include <algorithm>
#include <utility>
#include <vector>

#include "core/search/common/areas.hpp"
#include "core/search/common/tuning.hpp"
#include "core/search/common/work.hpp"
#include "core/search/fill/best_patterns.hpp"

namespace lowline {

std::int64_t RefillSearch::work(SheetState& state) {
  if (!state.stock_runs_out() || state.best().empty()) return 0;
  const std::size_t chosen = random_.below(static_cast<int>(state.best().size()));
  const Pattern& sheet = state.best()[chosen];
  const Bin& bin = problem_.bins[sheet.bin];
  std::vector<int> counts = left_over(problem_, state.best());
  for (const PlacedItem& placed : sheet.placed_items) ++counts[placed.item];

  PatternRequest request{
      .bin = bin,
      .stages = random_.between(tuning::refill::least_stages, tuning::refill::most_stages),
      .most_rows = tuning::refill::least_rows << random_.between(0, tuning::refill::most_row_doublings)};
  if (problem_.max_stages > 0) request.stages = std::min(request.stages, problem_.max_stages);
  for (int item = 0; item < std::ssize(counts); ++item) {
    if (counts[item] > 0 && problem_.materials[item] == material_of(problem_, sheet) && bin.fits(problem_.items[item]))
      request.offers.push_back({item, 0, counts[item]});
  }
  random_.shuffle(request.offers);
  request.offers.resize(std::min(request.offers.size(), tuning::refill::most_offers));

  double area = placed_area(problem_, sheet.placed_items);
  const double noise = (1 - area / bin.area()) * tuning::refill::most_noise /
                       (1 << random_.between(0, tuning::refill::most_noise_halvings));
  std::vector<double> values(counts.size());
  for (const Offer& offer : request.offers)
    values[offer.item] = problem_.items[offer.item].area() * (1 + noise * random_.fraction());
  const double scale = value_scale(problem_, values);
  for (Offer& offer : request.offers) offer.value = std::max(1, whole_value(values[offer.item], scale));
  request.to_beat = whole_value(area, scale);

  FoundPatterns found = best_patterns(problem_, request, tuning::refill::patterns_compared, random_);
  Plan plan;
  for (ValuedPattern& pattern : found.patterns) {
    if (placed_area(problem_, pattern.placed_items) <= area) continue;
    area = placed_area(problem_, pattern.placed_items);
    if (plan.empty()) plan = state.best();
    plan[chosen].placed_items = std::move(pattern.placed_items);
  }
  const std::int64_t work = found.work + work_of::converting_a_sheet * std::ssize(state.best()) +
                            work_of::starting_a_sheet(std::ssize(counts)) + work_of::rating_a_sheet * std::ssize(plan);
  if (!plan.empty()) state.offer(std::move(plan));
  return work;
}

}  // namespace lowline
