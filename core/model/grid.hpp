#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "core/model/grain.hpp"

// Jobs as solvers see them. Kerf and trim are applied here and nowhere else: cut sizes grow by the kerf, and stock
// grows by the kerf and shrinks by the trim. All sizes are then divided by the parts' common divisor. A part
// that the grain makes turn is turned here too.
namespace lowline {

using Coord = std::int64_t;

// The pieces of one row.
struct Item {
  Coord width = 0;
  Coord height = 0;
  int count = 0;
  bool may_rotate = false;
  int part = 0;
  // Its sides are the row's, the other way round.
  bool swapped = false;
  // Where sheets differ in their grain, some may allow less than `may_rotate` does. By Bin::kind.
  std::array<Turning, 6> turning_by_kind{};

  // It steers the searches, but decides nothing that must be exact.
  double area() const { return static_cast<double>(width) * static_cast<double>(height); }
};

// Converts between the job's lengths and a solver's coordinates.
class Grid {
 public:
  Grid() = default;
  // The grid fits the pieces of these rows.
  Grid(const Job& job, const std::vector<int>& parts);

  // As it must lie on stock with this grain.
  Item item(const Job& job, int part, Side of_stock) const;
  // The room that the stock gives.
  Coord room_across(Length width) const { return room(width - trims_.of_width()); }
  Coord room_along(Length height) const { return room(height - trims_.of_height()); }
  Length x_of(Coord x) const { return x * step_ + trims_.left; }
  Length y_of(Coord y) const { return y * step_ + trims_.bottom; }
  Coord coordinate_of_x(Length x) const { return (x - trims_.left) / step_; }
  Coord coordinate_of_y(Length y) const { return (y - trims_.bottom) / step_; }
  // The length of strip that holds pieces up to this height.
  Length strip_length(Coord height) const { return height == 0 ? 0 : height * step_ - kerf_ + trims_.of_height(); }
  Length step() const { return step_; }

 private:
  Coord room(Length trimmed_side) const;

  Length kerf_ = 0;
  Trims trims_;
  Length step_ = 0;
};

// The rows that can be placed, in order; and the same, apart for each material that has any.
std::vector<int> placeable_parts(const Job& job);
std::vector<std::vector<int>> placeable_parts_by_material(const Job& job);

}  // namespace lowline
