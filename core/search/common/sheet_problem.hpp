#pragma once

#include <cstdint>
#include <vector>

#include "core/model/slicing.hpp"
#include "core/search/common/problem.hpp"

namespace lowline {

// One size of stock, as room for pieces.
struct Bin {
  static constexpr int any_material = -1;

  Coord width = 0;
  Coord height = 0;
  int count = 0;
  Area cost = 0;
  int stock = 0;
  int material = any_material;
  // Bins of one kind let each item lie in the same ways.
  int kind = 0;
  // Its sides are the sheet's, the other way round.
  bool swapped = false;
  // See face_costs().
  Area face_cost = 0;
  // An offcut that the job wants used, needed or not.
  bool to_use_up = false;

  Turning turning_of(const Item& item) const { return item.may_rotate ? item.turning_by_kind[kind] : Turning::never; }
  bool allows(const Item& item, bool rotated) const { return lowline::allows(turning_of(item), rotated); }
  // The same, but a square that may lie either way is not also tried turned.
  bool is_worth_trying(const Item& item, bool rotated) const {
    const bool is_same_again = rotated && item.width == item.height && allows(item, false);
    return allows(item, rotated) && !is_same_again;
  }
  bool fits(const Item& item) const {
    return (item.width <= width && item.height <= height && allows(item, false)) ||
           (item.height <= width && item.width <= height && allows(item, true));
  }
  bool takes(const Item& item, int its_material) const {
    return fits(item) && (material == any_material || material == its_material);
  }
  double area() const { return static_cast<double>(width) * static_cast<double>(height); }
  double cost_per_area() const { return static_cast<double>(cost) / area(); }
};

// Pieces that compete for the same stock. Every item fits some bin.
struct SheetProblem {
  std::vector<Item> items;
  // This has the material of each item.
  std::vector<int> materials;
  std::vector<Bin> bins;
  bool guillotine = false;
  // 0: no limit.
  int max_stages = 0;
  // The direction is as the bins lie.
  FirstCut first_cut = FirstCut::any;
  bool prefers_cuts = false;
  // What it was made from, for rating its plans. The job must outlive it.
  const Job* job = nullptr;
  Grid grid;

  SlicingRules slicing_rules() const { return {max_stages, first_cut, prefers_cuts}; }
  // Whether a pattern of so many stages may start with strips that lie side by side along this axis: 0 is x.
  bool may_start_along(int axis, int stages) const {
    const bool has_stage_to_spare = max_stages == 0 || stages < max_stages;
    return has_stage_to_spare || first_cut != (axis == 0 ? FirstCut::across : FirstCut::along);
  }
};

// A problem with the same rules, but without items and bins.
inline SheetProblem rules_of(const SheetProblem& problem) {
  return {.guillotine = problem.guillotine,
          .max_stages = problem.max_stages,
          .first_cut = problem.first_cut,
          .prefers_cuts = problem.prefers_cuts,
          .job = problem.job,
          .grid = problem.grid};
}

// A cutting pattern: the pieces on one sheet.
struct Pattern {
  int bin = 0;
  std::vector<PlacedItem> placed_items;
  // See Sheet::keeps_offcut.
  bool keeps_offcut = false;

  bool operator==(const Pattern&) const = default;
};
using Plan = std::vector<Pattern>;

// Materials are packed apart, unless they share stock that can run out.
std::vector<std::vector<int>> competing_parts(const Job& job);
SheetProblem sheet_problem(const Job& job, const std::vector<int>& parts);

// From the search's terms to the job's, and back. The sheet must be valid.
Sheet sheet_of(const SheetProblem& problem, const Pattern& pattern);
Pattern pattern_of(const SheetProblem& problem, const Sheet& sheet);

// The pattern must have a piece.
inline int material_of(const SheetProblem& problem, const Pattern& sheet) {
  return problem.materials[sheet.placed_items.front().item];
}
// The least cost for its area first, and of equals the larger, which makes for fewer sheets.
std::vector<int> bins_by_value(const SheetProblem& problem);
// The costs of two plans differ by a multiple of this.
Area cost_step(const SheetProblem& problem);
std::int64_t piece_count(const SheetProblem& problem);
// Whether sheets are likely to repeat.
bool has_many_copies(const SheetProblem& problem);
// The same for patterns with the same pieces on the same bin, wherever they lie.
std::uint64_t contents_key(const Pattern& sheet);
// How many pieces of each item the plan leaves over.
std::vector<int> left_over(const SheetProblem& problem, const Plan& plan);
// The smallest box at the origin that holds the pieces.
Box extent_of(const SheetProblem& problem, const Pattern& sheet);
// The larger of the two rectangles that lie wholly beyond this extent.
Area spare_end(const Bin& bin, const Box& used);

}  // namespace lowline
