#include "core/model/problem.hpp"

#include <algorithm>
#include <numeric>

#include "core/model/unplaced.hpp"

namespace lowline {

Grid::Grid(const Job& job, const std::vector<int>& parts) : kerf_(job->kerf), trim_(job->trim) {
  for (const int part : parts) {
    step_ = std::gcd(step_, std::gcd(job->parts[part].width + kerf_, job->parts[part].height + kerf_));
  }
  if (step_ == 0) step_ = one_unit;
}

Item Grid::item(const Job& job, int part) const {
  const Part& row = job->parts[part];
  return {(row.width + kerf_) / step_, (row.height + kerf_) / step_, row.pieces(), job.may_rotate(part), part};
}

Coord Grid::room(Length side) const { return std::max<Length>(0, side - 2 * trim_ + kerf_) / step_; }

Placement placement_of(const Put& put, const std::vector<Item>& items, const Grid& grid) {
  return {items[put.item].part, put.rotated, grid.position(put.x), grid.position(put.y)};
}

Put put_of(const Placement& placement, const std::vector<Item>& items, const Grid& grid) {
  const auto item =
      std::partition_point(items.begin(), items.end(), [&](const Item& it) { return it.part < placement.part; });
  return {static_cast<int>(item - items.begin()), placement.rotated, grid.coordinate(placement.x),
          grid.coordinate(placement.y)};
}

std::vector<int> placeable_parts(const Job& job) {
  std::vector<int> parts;
  for (int part = 0; part < static_cast<int>(job->parts.size()); ++part) {
    if (job->parts[part].pieces() > 0 && can_be_placed(job, part)) parts.push_back(part);
  }
  return parts;
}

std::vector<std::vector<int>> placeable_parts_by_material(const Job& job) {
  std::vector<std::vector<int>> groups(job.materials().size());
  for (const int part : placeable_parts(job)) groups[job.material_of(part)].push_back(part);
  std::erase_if(groups, [](const std::vector<int>& group) { return group.empty(); });
  return groups;
}

StripProblem strip_problem(const Job& job, const std::vector<int>& parts) {
  StripProblem problem{Grid(job, parts)};
  problem.width = problem.grid.room(job->strip_width);
  problem.items.reserve(parts.size());
  for (const int part : parts) problem.items.push_back(problem.grid.item(job, part));
  return problem;
}

}  // namespace lowline
