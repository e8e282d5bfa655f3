#include "core/search/bounds/sheet_bound.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <map>
#include <tuple>
#include <utility>

#include "core/search/bounds/cover_bound.hpp"
#include "core/search/bounds/dual_feasible.hpp"
#include "core/search/common/sums.hpp"

namespace lowline {

namespace {

// Bounds come before the first layout, so their cost is capped. A cap can only weaken a bound.
constexpr double most_rescaled_sheet_areas = 400'000;
constexpr int most_rescalings_a_side = 40;
constexpr std::size_t most_items_paired = 1'000;

// For sheets that are no larger than `width` by `height`.
std::int64_t rescaled_bound(const std::vector<Item>& items, Coord width, Coord height) {
  const double affordable = std::sqrt(most_rescaled_sheet_areas / static_cast<double>(items.size()));
  const int most = std::clamp(static_cast<int>(affordable), 1, most_rescalings_a_side);
  const std::vector<Rescaling> alongs = rescalings(items, height, most);
  std::int64_t bound = 0;
  for (const Rescaling& across : rescalings(items, width, most)) {
    for (const Rescaling& along : alongs) {
      Area area = 0;
      for (const Item& item : items) {
        const bool stands = item.width <= width && item.height <= height;
        const bool lies = item.may_rotate && item.height <= width && item.width <= height;
        const Area standing = stands ? area_of(across(item.width), along(item.height)) : 0;
        const Area lying = lies ? area_of(across(item.height), along(item.width)) : 0;
        area += (stands && lies ? std::min(standing, lying) : standing + lying) * item.count;
      }
      bound = std::max(bound, static_cast<std::int64_t>(divide_up(area, area_of(across(width), along(height)))));
    }
  }
  return bound;
}

// Pieces of which no two fit on one sheet need a sheet each.
std::int64_t incompatibility_bound(std::vector<Item> items, Coord width, Coord height) {
  const auto orientations = [](const Item& it) {
    return std::array{std::pair(it.width, it.height),
                      it.may_rotate ? std::pair(it.height, it.width) : std::pair(it.width, it.height)};
  };
  const auto share = [&](const Item& one, const Item& other) {
    for (const auto& [w1, h1] : orientations(one)) {
      for (const auto& [w2, h2] : orientations(other)) {
        if (std::max(w1, w2) <= width && std::max(h1, h2) <= height && (w1 + w2 <= width || h1 + h2 <= height))
          return true;
      }
    }
    return false;
  };
  std::stable_sort(items.begin(), items.end(), [](const Item& a, const Item& b) {
    return std::min(a.width, a.height) > std::min(b.width, b.height);
  });
  items.resize(std::min<std::size_t>(items.size(), most_items_paired));
  std::vector<Item> incompatible;
  std::int64_t bound = 0;
  for (const Item& item : items) {
    if (std::any_of(incompatible.begin(), incompatible.end(), [&](const Item& other) { return share(item, other); }))
      continue;
    incompatible.push_back(item);
    bound += share(item, item) ? 1 : item.count;
  }
  return bound;
}

std::int64_t material_bound(const std::vector<Item>& items, std::vector<Bin> bins) {
  Coord width = 0;
  Coord height = 0;
  for (const Bin& bin : bins)
    std::tie(width, height) = std::pair(std::max(width, bin.width), std::max(height, bin.height));
  width = usable_room(items, Along::width, width);
  height = usable_room(items, Along::height, height);

  Area area = 0;
  for (const Item& item : items) area += area_of(item.width, item.height) * item.count;
  std::stable_sort(bins.begin(), bins.end(),
                   [](const Bin& a, const Bin& b) { return area_of(a.width, a.height) > area_of(b.width, b.height); });
  std::int64_t by_area = 0;
  for (auto bin = bins.begin(); bin != bins.end() && area > 0; ++bin) {
    const Area taken = std::min<Area>(bin->count, divide_up(area, area_of(bin->width, bin->height)));
    by_area += static_cast<std::int64_t>(taken);
    area -= taken * area_of(bin->width, bin->height);
  }
  return std::max({by_area, rescaled_bound(items, width, height), incompatibility_bound(items, width, height)});
}

std::int64_t least_sheets(const SheetProblem& problem, const std::vector<int>& counts) {
  std::map<int, std::vector<Item>> by_material;
  for (std::size_t index = 0; index < counts.size(); ++index) {
    if (counts[index] > 0)
      by_material[problem.materials[index]].emplace_back(problem.items[index]).count = counts[index];
  }
  std::int64_t bound = 0;
  for (const auto& entry : by_material) {
    std::vector<Bin> bins = problem.bins;
    std::erase_if(bins,
                  [&](const Bin& bin) { return bin.material != Bin::any_material && bin.material != entry.first; });
    bound += material_bound(entry.second, std::move(bins));
  }
  return bound;
}

}  // namespace

SheetBounds strongest_of(const SheetBounds& one, const SheetBounds& other) {
  return {std::max(one.sheets, other.sheets), std::max(one.cost, other.cost), std::max(one.face_cost, other.face_cost)};
}

SheetBounds bounds_by_value(const SheetProblem& problem, Area total, const std::vector<Area>& capacities) {
  const auto least = [&](const auto& cost_of) {
    std::vector<Container> containers;
    containers.reserve(problem.bins.size());
    for (std::size_t bin = 0; bin < problem.bins.size(); ++bin)
      containers.push_back({capacities[bin], cost_of(problem.bins[bin]), problem.bins[bin].count});
    return least_cost_to_hold(total, std::move(containers));
  };
  return {.sheets = static_cast<std::int64_t>(least([](const Bin&) { return 1; })),
          .cost = least([](const Bin& bin) { return bin.cost; }),
          .face_cost = least([](const Bin& bin) { return bin.face_cost; })};
}

SheetBounds bounds_by_area(const SheetProblem& problem, const std::vector<int>& counts) {
  Area area = 0;
  for (std::size_t item = 0; item < counts.size(); ++item)
    area += area_of(problem.items[item].width, problem.items[item].height) * counts[item];
  std::vector<Area> capacities;
  capacities.reserve(problem.bins.size());
  for (const Bin& bin : problem.bins) capacities.push_back(area_of(bin.width, bin.height));
  return bounds_by_value(problem, area, capacities);
}

SheetBounds bounds_by_sizes(const SheetProblem& problem, const std::vector<int>& counts) {
  const std::vector<Area> one_each(problem.bins.size(), 1);
  return strongest_of(bounds_by_area(problem, counts),
                      bounds_by_value(problem, least_sheets(problem, counts), one_each));
}

}  // namespace lowline
