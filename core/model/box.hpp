#pragma once

#include "core/model/length.hpp"

namespace lowline {

// The origin is the bottom left.
struct Box {
  Length x = 0;
  Length y = 0;
  Length width = 0;
  Length height = 0;

  Length right() const { return x + width; }
  Length top() const { return y + height; }
  Area area() const { return area_of(width, height); }
  bool overlaps(const Box& other) const {
    return x < other.right() && other.x < right() && y < other.top() && other.y < top();
  }
  bool contains(const Box& other) const {
    return x <= other.x && y <= other.y && other.right() <= right() && other.top() <= top();
  }
  bool operator==(const Box&) const = default;
};

}  // namespace lowline
