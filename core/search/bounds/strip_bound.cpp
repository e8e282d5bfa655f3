#include "core/search/bounds/strip_bound.hpp"

#include <algorithm>
#include <utility>
#include <vector>

#include "core/search/bounds/dual_feasible.hpp"
#include "core/search/common/sums.hpp"

namespace lowline {

namespace {

// Bounds come before the first layout, so their cost is capped. A cap can only weaken a bound.
constexpr std::size_t most_rescaled_strip_areas = 100'000;
constexpr int most_rescalings = 200;
constexpr std::size_t most_items_sideways = 100;

// The least of `measure` over the ways in which the item fits.
template <class Measure>
auto least_over_orientations(const Item& item, Coord width, const Measure& measure) {
  if (item.width > width) return measure(item.height, item.width);
  if (!item.may_rotate || item.height > width) return measure(item.width, item.height);
  return std::min(measure(item.width, item.height), measure(item.height, item.width));
}

// By what the pieces take of the strip's width.
Coord least_length(const StripProblem& problem) {
  const Coord width = usable_room(problem.items, Along::width, problem.width);
  Coord bound = 0;
  for (const Item& item : problem.items)
    bound = std::max(bound, least_over_orientations(item, width, [](Coord, Coord height) { return height; }));
  const int most = std::clamp<int>(most_rescaled_strip_areas / problem.items.size(), 1, most_rescalings);
  for (const Rescaling& rescale : rescalings(problem.items, width, most)) {
    Area area = 0;
    for (const Item& item : problem.items) {
      area += least_over_orientations(item, width,
                                      [&](Coord across, Coord along) { return area_of(rescale(across), along); }) *
              item.count;
    }
    bound = std::max(bound, static_cast<Coord>(divide_up<Area>(area, rescale(width))));
  }
  return bound;
}

// On a wide strip it is the height that few pieces share. So each height is tried as the width of the job on its side.
Coord raised_sideways(StripProblem problem, Coord bound) {
  const Coord width = problem.width;
  for (Item& item : problem.items) std::swap(item.width, item.height);
  const auto too_low = [&](Coord height) {
    problem.width = height;
    return least_length(problem) > width;
  };
  if (!too_low(bound)) return bound;
  Coord enough = 2 * bound;
  for (++bound; bound < enough;) {
    const Coord middle = (bound + enough) / 2;
    if (too_low(middle)) {
      bound = middle + 1;
    } else {
      enough = middle;
    }
  }
  return bound;
}

}  // namespace

Coord strip_bound(const StripProblem& problem) {
  Coord bound = least_length(problem);
  if (bound < problem.width && problem.items.size() <= most_items_sideways) bound = raised_sideways(problem, bound);
  Coord longest = 0;
  for (const Item& item : problem.items) longest = std::max({longest, item.width, item.height});
  const std::vector<Coord> heights = side_sums(problem.items, Along::height, bound + longest);
  const auto reachable = std::lower_bound(heights.begin(), heights.end(), bound);
  return reachable == heights.end() ? bound : *reachable;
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
