#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "core/genetic/chromosome.hpp"
#include "core/genetic/instance.hpp"
#include "core/genetic/settings.hpp"
#include "core/model/layout.hpp"

namespace lowline {

// One moment in the placing of an order, in the job's lengths.
struct PlacingMoment {
  enum class Kind : std::uint8_t { start, too_narrow, raised, placed };

  Kind kind = Kind::start;
  // The position in the order of the rectangle in hand, and how many are placed.
  int position = 0;
  int placed = 0;
  int strip = 0;
  // Lines are boxes with no height.
  std::vector<Box> front_line;
  std::vector<Box> lines_tried;
  // Under all raised lines of this strip so far; the last `newly_lost` are this moment's.
  std::vector<Box> lost;
  int newly_lost = 0;
  // The rectangle where it was tried, or where it landed.
  Box piece;
  // Bottom-left placing: the rectangle at each turn of its way.
  std::vector<Box> path;
  std::string sentence;
};

// An order's placing, told a moment at a time. Each moment is worked out again from the start.
int count_moments(const Instance& instance, const Chromosome& genes, Placer placer);
PlacingMoment placing_moment(const Instance& instance, const Chromosome& genes, Placer placer, int index);

}  // namespace lowline
