#pragma once

#include <cstdint>
#include <vector>

#include "core/model/layout.hpp"

// Jobs as solvers see them. Kerf and trim are applied here and nowhere else: parts grow by the kerf, and stock
// grows by the kerf and shrinks by the trim. All sizes are then divided by the parts' common divisor.
namespace lowline {

using Coord = std::int64_t;

// The pieces of one row.
struct Item {
  Coord width = 0;
  Coord height = 0;
  int count = 0;
  bool may_rotate = false;
  int part = 0;
};

// Converts between the job's lengths and a solver's coordinates.
class Grid {
 public:
  Grid() = default;
  // For the pieces of these rows.
  Grid(const Job& job, const std::vector<int>& parts);

  Item item(const Job& job, int part) const;
  // The room that a side of the stock gives.
  Coord room(Length side) const;
  Length position(Coord coordinate) const { return coordinate * step_ + trim_; }
  Coord coordinate(Length position) const { return (position - trim_) / step_; }
  // The length of strip that holds pieces up to this height.
  Length strip_length(Coord height) const { return height == 0 ? 0 : height * step_ - kerf_ + 2 * trim_; }
  Length step() const { return step_; }

 private:
  Length kerf_ = 0;
  Length trim_ = 0;
  Length step_ = 0;
};

// One piece of an item, in its place.
struct Put {
  int item = 0;
  bool rotated = false;
  Coord x = 0;
  Coord y = 0;

  bool operator==(const Put&) const = default;
};

inline Box box_of(const Put& put, const std::vector<Item>& items) {
  const Item& item = items[put.item];
  return {put.x, put.y, put.rotated ? item.height : item.width, put.rotated ? item.width : item.height};
}

Placement placement_of(const Put& put, const std::vector<Item>& items, const Grid& grid);
// The items must be in the order of their rows. Rounding down onto the grid keeps a valid layout valid.
Put put_of(const Placement& placement, const std::vector<Item>& items, const Grid& grid);

// The pieces of one material on their strip. Every item fits at least one way round.
struct StripProblem {
  Grid grid;
  Coord width = 0;
  std::vector<Item> items;
};

// The rows that can be placed, in order; and the same, apart for each material that has any.
std::vector<int> placeable_parts(const Job& job);
std::vector<std::vector<int>> placeable_parts_by_material(const Job& job);

StripProblem strip_problem(const Job& job, const std::vector<int>& parts);

}  // namespace lowline
