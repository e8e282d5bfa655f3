#pragma once

#include <vector>

#include "core/genetic/front_line.hpp"

namespace lowline {

// The rules that the front line replaces. A rectangle starts at the top right and slides until it is stuck.
class BottomLeft {
 public:
  // Each move looks at every rectangle placed so far.
  static constexpr int most_pieces = 5'000;

  // Plain (Jakobs 1996): all the way down, all the way left, and again. Improved: left only until it can fall.
  BottomLeft(Coord width, bool improved) : width_(width), improved_(improved) {}

  Spot place(Coord width, Coord height);

  // Where the last rectangle started, turned and ended.
  const std::vector<Spot>& path() const { return path_; }

 private:
  struct Block {
    Coord left;
    Coord bottom;
    Coord right;
    Coord top;
  };

  Coord fall(const Block& moving) const;
  Coord slide(const Block& moving) const;

  Coord width_;
  bool improved_;
  Coord top_ = 0;
  std::vector<Block> placed_;
  std::vector<Spot> path_;
};

}  // namespace lowline
