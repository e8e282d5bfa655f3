#include "core/genetic/front_line.hpp"

#include <algorithm>
#include <limits>

namespace lowline {

Spot FrontLine::place(Coord width, Coord height) {
  while (true) {
    if (const std::optional<int> line = find_line(width)) return put(*line, width, height);
    raise_lowest();
  }
}

std::optional<int> FrontLine::find_line(Coord width) const {
  const Coord y = lowest();
  for (int index = 0; index < static_cast<int>(lines_.size()); ++index) {
    if (lines_[index].y == y && lines_[index].width() >= width) return index;
  }
  return std::nullopt;
}

void FrontLine::raise_lowest() {
  const Coord y = lowest();
  Coord next = std::numeric_limits<Coord>::max();
  for (const Line& line : lines_) {
    if (line.y > y) next = std::min(next, line.y);
  }
  for (Line& line : lines_) {
    if (line.y == y) line.y = next;
  }
  merge_equal_neighbours();
}

Spot FrontLine::put(int line, Coord width, Coord height) {
  const Line below = lines_[line];
  lines_[line] = {below.left, below.left + width, below.y + height};
  if (width < below.width()) lines_.insert(lines_.begin() + line + 1, {below.left + width, below.right, below.y});
  merge_equal_neighbours();
  return {below.left, below.y};
}

Coord FrontLine::lowest() const {
  Coord y = lines_.front().y;
  for (const Line& line : lines_) y = std::min(y, line.y);
  return y;
}

void FrontLine::merge_equal_neighbours() {
  std::size_t last = 0;
  for (std::size_t index = 1; index < lines_.size(); ++index) {
    if (lines_[index].y == lines_[last].y) {
      lines_[last].right = lines_[index].right;
    } else {
      lines_[++last] = lines_[index];
    }
  }
  lines_.resize(last + 1);
}

}  // namespace lowline
