#include "core/search/common/sheet_problem.hpp"

#include <algorithm>
#include <map>
#include <numeric>
#include <set>
#include <string_view>

#include "core/model/cost.hpp"
#include "core/model/objective.hpp"
#include "core/search/common/tuning.hpp"
#include "core/support/random.hpp"

namespace lowline {
namespace {

// A bin's kind says whether it is swapped, and which side of the sheet its grain runs along.
int kind_of(bool swapped, Side grain) { return (swapped ? 1 : 0) + 2 * static_cast<int>(grain); }

// So that the first cuts run across it; or else with its grain running up, or its longer side. The search is then the
// same whichever way round the sheet was typed.
void stand_upright(Bin& bin, Side grain, FirstCut first_cut) {
  bin.swapped = grain == Side::none ? bin.width > bin.height : grain == Side::width;
  if (first_cut != FirstCut::any) bin.swapped = first_cut == FirstCut::along;
  bin.kind = kind_of(bin.swapped, grain);
  if (bin.swapped) std::swap(bin.width, bin.height);
}

Item item_on_sheets(const Job& job, int part, const Grid& grid) {
  Item item = grid.item(job, part, Side::height);
  item.may_rotate = true;
  for (const Side grain : {Side::none, Side::width, Side::height}) {
    const Turning on_sheet = turning_of(job, part, grain);
    if (on_sheet == Turning::free) continue;
    for (const bool bin_swapped : {false, true}) {
      const bool turned_in_bin = (on_sheet == Turning::always) != (item.swapped != bin_swapped);
      item.turning_by_kind[kind_of(bin_swapped, grain)] = turned_in_bin ? Turning::always : Turning::never;
    }
  }
  return item;
}

// Bounds ask only `may_rotate`, and are stronger where it is off.
void drop_needless_turning(SheetProblem& problem) {
  std::set<int> kinds;
  for (const Bin& bin : problem.bins) kinds.insert(bin.kind);
  for (Item& item : problem.items) {
    item.may_rotate =
        std::any_of(kinds.begin(), kinds.end(), [&](int kind) { return allows(item.turning_by_kind[kind], true); });
  }
}

// Mirrors it in the diagonal.
PlacedItem mirrored(const PlacedItem& placed) { return {placed.item, !placed.rotated, placed.y, placed.x}; }

}  // namespace

std::vector<std::vector<int>> competing_parts(const Job& job) {
  const bool shared = std::any_of(job->stock.begin(), job->stock.end(),
                                  [](const Stock& it) { return it.material.empty() && it.count > 0; });
  std::vector<std::vector<int>> groups = placeable_parts_by_material(job);
  if (shared && groups.size() > 1) groups = {placeable_parts(job)};
  return groups;
}

SheetProblem sheet_problem(const Job& job, const std::vector<int>& parts) {
  const Grid grid(job, parts);
  SheetProblem problem{.guillotine = job->guillotine, .max_stages = job->guillotine ? job->max_stages : 0};
  problem.prefers_cuts = job.prefers_cuts();
  problem.job = &job;
  problem.grid = grid;
  const FirstCut first_cut = job->guillotine ? job->first_cut : FirstCut::any;
  if (first_cut != FirstCut::any) problem.first_cut = FirstCut::across;
  std::map<std::string_view, int> materials;
  bool grain_matters = false;
  for (const int part : parts) {
    problem.items.push_back(item_on_sheets(job, part, grid));
    problem.materials.push_back(job.material_of(part));
    materials[job->parts[part].material] = job.material_of(part);
    grain_matters = grain_matters || job->parts[part].effective_grain() != Side::none;
  }
  const std::vector<Area> costs = stock_costs(job);
  const std::vector<Area> faces = face_costs(job);
  for (int index = 0; index < static_cast<int>(costs.size()); ++index) {
    const Stock& stock = job->stock[index];
    if (!stock.available() || (!stock.material.empty() && !materials.contains(stock.material))) continue;
    Bin bin{.width = grid.room_across(stock.width),
            .height = grid.room_along(stock.height),
            .count = stock.count == Stock::unlimited ? max_pieces : std::min(stock.count, max_pieces),
            .cost = costs[index],
            .stock = index,
            .material = stock.material.empty() ? Bin::any_material : materials[stock.material],
            .face_cost = faces[index],
            .to_use_up = stock.offcut && job->offcuts_first};
    if (grain_matters || first_cut != FirstCut::any)
      stand_upright(bin, grain_matters ? stock_grain(job, index) : Side::none, first_cut);
    for (std::size_t item = 0; item < parts.size(); ++item) {
      if (!bin.takes(problem.items[item], problem.materials[item])) continue;
      problem.bins.push_back(bin);
      break;
    }
  }
  drop_needless_turning(problem);
  return problem;
}

Sheet sheet_of(const SheetProblem& problem, const Pattern& pattern) {
  const Bin& bin = problem.bins[pattern.bin];
  const Stock& stock = (*problem.job)->stock[bin.stock];
  Sheet sheet{.stock = bin.stock, .width = stock.width, .height = stock.height, .keeps_offcut = pattern.keeps_offcut};
  for (const PlacedItem& placed : pattern.placed_items)
    sheet.placements.push_back(placement_of(bin.swapped ? mirrored(placed) : placed, problem.items, problem.grid));
  return sheet;
}

Pattern pattern_of(const SheetProblem& problem, const Sheet& sheet) {
  const auto bin =
      std::find_if(problem.bins.begin(), problem.bins.end(), [&](const Bin& it) { return it.stock == sheet.stock; });
  Pattern pattern{.bin = static_cast<int>(bin - problem.bins.begin()), .keeps_offcut = sheet.keeps_offcut};
  for (const Placement& placement : sheet.placements) {
    const PlacedItem placed = placed_item_of(placement, problem.items, problem.grid);
    pattern.placed_items.push_back(bin->swapped ? mirrored(placed) : placed);
  }
  return pattern;
}

std::vector<int> bins_by_value(const SheetProblem& problem) {
  std::vector<int> bins(problem.bins.size());
  std::iota(bins.begin(), bins.end(), 0);
  const auto rank = [&](int bin) { return std::pair(problem.bins[bin].cost_per_area(), -problem.bins[bin].area()); };
  std::stable_sort(bins.begin(), bins.end(), [&](int a, int b) { return rank(a) < rank(b); });
  return bins;
}

Area cost_step(const SheetProblem& problem) {
  Area step = 0;
  for (const Bin& bin : problem.bins) step = common_divisor(step, bin.cost);
  return step;
}

std::int64_t piece_count(const SheetProblem& problem) {
  std::int64_t pieces = 0;
  for (const Item& item : problem.items) pieces += item.count;
  return pieces;
}

bool has_many_copies(const SheetProblem& problem) {
  return piece_count(problem) >= tuning::share::many_copies * std::ssize(problem.items);
}

std::uint64_t contents_key(const Pattern& sheet) {
  std::uint64_t key = sheet.bin;
  for (const PlacedItem& placed : sheet.placed_items) key += Random(placed.item + 1).next();
  return key;
}

std::vector<int> left_over(const SheetProblem& problem, const Plan& plan) {
  std::vector<int> left;
  left.reserve(problem.items.size());
  for (const Item& item : problem.items) left.push_back(item.count);
  for (const Pattern& sheet : plan) {
    for (const PlacedItem& placed : sheet.placed_items) --left[placed.item];
  }
  return left;
}

Box extent_of(const SheetProblem& problem, const Pattern& sheet) {
  Box extent;
  for (const PlacedItem& placed : sheet.placed_items) {
    const Box box = box_of(placed, problem.items);
    extent = {0, 0, std::max(extent.width, box.right()), std::max(extent.height, box.top())};
  }
  return extent;
}

Area spare_end(const Bin& bin, const Box& used) {
  return std::max(area_of(bin.width, bin.height - used.height), area_of(bin.width - used.width, bin.height));
}

}  // namespace lowline
