#include "core/model/strip_bound.hpp"

#include <algorithm>

namespace lowline {

Coord strip_bound(const StripProblem& problem) {
  Area area = 0;
  Coord tallest = 0;
  for (const Item& item : problem.items) {
    area += area_of(item.width, item.height) * item.count;
    Coord least = item.width <= problem.width ? item.height : item.width;
    if (item.may_rotate && item.height <= problem.width) least = std::min(least, item.width);
    tallest = std::max(tallest, least);
  }
  return std::max(tallest, static_cast<Coord>(divide_up<Area>(area, problem.width)));
}

Length strip_bound(const Job& job) {
  Length bound = 0;
  for (const std::vector<int>& parts : placeable_parts_by_material(job)) {
    const StripProblem problem = strip_problem(job, parts);
    bound += problem.grid.strip_length(strip_bound(problem));
  }
  return bound;
}

}  // namespace lowline
