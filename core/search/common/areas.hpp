#pragma once

#include <algorithm>
#include <vector>

#include "core/search/common/sheet_problem.hpp"

// These only steer a search, so they may round. Bounds add up whole areas instead.
namespace lowline {

inline double placed_area(const SheetProblem& problem, const std::vector<PlacedItem>& placed_items) {
  double area = 0;
  for (const PlacedItem& placed : placed_items) area += problem.items[placed.item].area();
  return area;
}

inline double area_of_all_pieces(const SheetProblem& problem) {
  double area = 0;
  for (const Item& item : problem.items) area += item.area() * item.count;
  return area;
}

inline double largest_bin_area(const SheetProblem& problem) {
  double area = 0;
  for (const Bin& bin : problem.bins) area = std::max(area, bin.area());
  return area;
}

}  // namespace lowline
