#include "core/search/sheets/spare_offcuts.hpp"

#include <algorithm>
#include <utility>
#include <vector>

#include "core/search/common/areas.hpp"
#include "core/search/fill/cut_sheet.hpp"
#include "core/search/fill/shelves.hpp"

namespace lowline {

namespace {

double area_on(const SheetProblem& problem, const Plan& plan) {
  double area = 0;
  for (const Pattern& sheet : plan) area += placed_area(problem, sheet.placed_items);
  return area;
}

// The pieces of these sheets, and the offcuts that the plan leaves.
SheetProblem spare_problem(const SheetProblem& problem, const Plan& plan, const std::vector<std::size_t>& givers) {
  SheetProblem spare = problem;
  for (Bin& bin : spare.bins) bin.count = bin.to_use_up ? bin.count : 0;
  for (const Pattern& sheet : plan) spare.bins[sheet.bin].count -= spare.bins[sheet.bin].to_use_up ? 1 : 0;
  for (Item& item : spare.items) item.count = 0;
  for (const std::size_t giver : givers) {
    for (const PlacedItem& placed : plan[giver].placed_items) ++spare.items[placed.item].count;
  }
  return spare;
}

// `givers` are sheets of the plan, the first to give first.
void fill_offcuts_from(const SheetProblem& problem, const std::vector<std::size_t>& givers, Plan& plan) {
  const SheetProblem spare = spare_problem(problem, plan, givers);
  Plan filled = shelve(spare, false);
  if (Plan other = shelve(spare, true); area_on(problem, other) > area_on(problem, filled)) filled = std::move(other);

  std::vector<int> moved(problem.items.size());
  for (const Pattern& sheet : filled) {
    for (const PlacedItem& placed : sheet.placed_items) ++moved[placed.item];
  }
  for (const std::size_t giver : givers) {
    std::vector<PlacedItem>& pieces = plan[giver].placed_items;
    const auto taken = std::erase_if(pieces, [&](const PlacedItem& placed) { return moved[placed.item]-- > 0; });
    if (taken > 0 && problem.guillotine && !pieces.empty()) tidy_up(problem, plan[giver]);
  }
  for (Pattern& sheet : filled) {
    if (problem.guillotine) tidy_up(problem, sheet);
    plan.push_back(std::move(sheet));
  }
  std::erase_if(plan, [](const Pattern& sheet) { return sheet.placed_items.empty(); });
}

}  // namespace

Plan use_up_offcuts(const SheetProblem& problem, Plan plan) {
  if (std::none_of(problem.bins.begin(), problem.bins.end(), [](const Bin& bin) { return bin.to_use_up; })) return plan;
  for (const bool last_only : {true, false}) {
    std::vector<std::size_t> givers;
    for (std::size_t at = plan.size(); at-- > 0;) {
      if (problem.bins[plan[at].bin].to_use_up) continue;
      const bool is_last =
          givers.empty() || material_of(problem, plan[givers.back()]) != material_of(problem, plan[at]);
      if (is_last || !last_only) givers.push_back(at);
    }
    fill_offcuts_from(problem, givers, plan);
  }
  std::stable_sort(plan.begin(), plan.end(), [&](const Pattern& a, const Pattern& b) {
    return material_of(problem, a) < material_of(problem, b);
  });
  return plan;
}

}  // namespace lowline
