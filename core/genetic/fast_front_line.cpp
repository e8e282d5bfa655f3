#include "core/genetic/fast_front_line.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>

namespace lowline {

FastFrontLine::FastFrontLine(const Instance& instance) : pieces_(instance.pieces()) {
  if (instance.strips() != 1 || instance.width() >= largest_lane) return;
  std::vector<Size> sizes(2 * pieces_ + 1);
  Coord widths = 0;
  for (Gene gene = -pieces_; gene <= pieces_; ++gene) {
    const Shape& shape = instance.shape(gene);
    if (shape.height >= largest_lane) return;
    sizes[gene + pieces_] = {static_cast<Lane>(shape.width), static_cast<Lane>(shape.height)};
    widths += shape.width;
  }
  sizes_ = std::move(sizes);
  width_ = static_cast<Lane>(instance.width());
  usual_lines_ = 2 * instance.width() * 2 * pieces_ / widths;
}

std::optional<Coord> FastFrontLine::height_of(const Chromosome& genes) const {
  if (sizes_.empty()) return std::nullopt;
  std::optional<Coord> height;
  if (usual_lines_ < 2 * lane_count) height = height_within<2>(genes);
  if (!height && usual_lines_ < 4 * lane_count) height = height_within<4>(genes);
  if (!height && usual_lines_ < 8 * lane_count) height = height_within<8>(genes);
  return height;
}

bool FastFrontLine::alike(const Chromosome& one, const Chromosome& other) const {
  if (sizes_.empty()) return one == other;
  const Size* size_of = sizes_.data() + pieces_;
  return std::equal(one.begin(), one.end(), other.begin(), [&](Gene a, Gene b) { return size_of[a] == size_of[b]; });
}

template <int Vectors>
std::optional<Coord> FastFrontLine::height_within(const Chromosome& genes) const {
  constexpr int capacity = Vectors * lane_count;
  // Line i spans from lefts[i] to lefts[i + 1]. Past the last line stand walls, which never flood.
  std::array<Lane, 2 * capacity + lane_count> lefts;
  std::array<Lane, 2 * capacity + lane_count> heights;
  lefts.fill(width_);
  heights.fill(largest_lane);
  lefts[0] = heights[0] = 0;
  int lines = 1;
  Coord level = 0;
  Coord top = 0;
  const Size* size_of = sizes_.data() + pieces_;
  for (const Gene gene : genes) {
    const Size size = size_of[gene];
    std::array<Lanes, Vectors> above;
    for (int at = 0; at < Vectors; ++at) above[at] = load_lanes(&heights[at * lane_count]);

    Lanes rise{};
    int first = -1;
    std::uint64_t flooded = 0;
    while (true) {
      for (int at = 0; at < Vectors; ++at) flooded |= std::uint64_t{bits_of(above[at] <= rise)} << at * lane_count;
      for (std::uint64_t runs = flooded; runs != 0;) {
        const int begin = std::countr_zero(runs);
        const std::uint64_t carried = runs + (runs & -runs);
        if (lefts[std::countr_zero(carried)] - lefts[begin] >= size.width) {
          first = begin;
          break;
        }
        runs &= carried;
      }
      if (first >= 0) break;
      Lanes next = all_lanes(largest_lane);
      for (const Lanes lanes : above) next = lesser(next, greater(lanes, (lanes <= rise) & largest_lane));
      rise = least_of(next);
    }
    level += rise[0];
    top = std::max(top, level + size.height);
    for (int at = 0; at < Vectors; ++at) {
      store_lanes(&heights[at * lane_count], greater(above[at], rise) - (rise & (above[at] != largest_lane)));
    }

    // The line that holds the rectangle's right edge is cut there, and those before it are covered.
    const int right = lefts[first] + size.width;
    int cut = first;
    while (cut < lines && lefts[cut + 1] <= right) ++cut;
    lines += first + 1 - cut;
    if (lines >= capacity) return std::nullopt;
    for (Lane* values : {lefts.data(), heights.data()}) {
      std::array<Lanes, Vectors> rest;
      for (int at = 0; at < Vectors; ++at) rest[at] = load_lanes(values + cut + at * lane_count);
      for (int at = 0; at < Vectors; ++at) store_lanes(values + first + 1 + at * lane_count, rest[at]);
    }
    lefts[first + 1] = static_cast<Lane>(right);
    heights[first] = size.height;
  }
  return top;
}

}  // namespace lowline
