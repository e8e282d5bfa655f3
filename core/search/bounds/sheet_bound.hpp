#pragma once

#include <cstdint>
#include <vector>

#include "core/search/common/sheet_problem.hpp"

namespace lowline {

// What no plan that places all the pieces can be below.
struct SheetBounds {
  std::int64_t sheets = 0;
  // These bound the sums of Bin::cost and of Bin::face_cost.
  Area cost = 0;
  Area face_cost = 0;

  bool operator==(const SheetBounds&) const = default;
};
SheetBounds strongest_of(const SheetBounds& one, const SheetBounds& other);

// Give the pieces any values. If they are worth `total`, and no sheet holds more than its bin's capacity, a plan needs
// sheets enough to hold that total (Farley 1990).
SheetBounds bounds_by_value(const SheetProblem& problem, Area total, const std::vector<Area>& capacities);

// For so many pieces of each item. The first goes by area alone, and is quick.
SheetBounds bounds_by_area(const SheetProblem& problem, const std::vector<int>& counts);
SheetBounds bounds_by_sizes(const SheetProblem& problem, const std::vector<int>& counts);

}  // namespace lowline
