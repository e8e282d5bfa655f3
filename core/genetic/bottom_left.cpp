#include "core/genetic/bottom_left.hpp"

#include <algorithm>

namespace lowline {

Spot BottomLeft::place(Coord width, Coord height) {
  Spot at{width_ - width, top_};
  const auto block = [&] { return Block{at.x, at.y, at.x + width, at.y + height}; };
  path_.assign(1, at);
  while (true) {
    at.y = fall(block());
    path_.push_back(at);
    const Coord x = slide(block());
    if (x == at.x) break;
    at.x = x;
    path_.push_back(at);
  }
  placed_.push_back(block());
  top_ = std::max(top_, at.y + height);
  return at;
}

Coord BottomLeft::fall(const Block& moving) const {
  Coord y = 0;
  for (const Block& other : placed_) {
    if (other.left < moving.right && other.right > moving.left && other.top <= moving.bottom)
      y = std::max(y, other.top);
  }
  return y;
}

Coord BottomLeft::slide(const Block& moving) const {
  Coord wall = 0;
  Coord ledge = moving.right;
  for (const Block& other : placed_) {
    if (other.bottom < moving.top && other.top > moving.bottom && other.right <= moving.left) {
      wall = std::max(wall, other.right);
    }
    if (other.top == moving.bottom && other.left < moving.right && other.right > moving.left) {
      ledge = std::min(ledge, other.left);
    }
  }
  if (!improved_ || moving.bottom == 0) return wall;
  return std::max(wall, ledge - (moving.right - moving.left));
}

}  // namespace lowline
