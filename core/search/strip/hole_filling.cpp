#include "core/search/strip/hole_filling.hpp"

#include <algorithm>
#include <limits>
#include <tuple>
#include <utility>

namespace lowline {
namespace {

// `empty` has every empty rectangle that cannot grow, and has so again once `taken` is taken.
void take_from(std::vector<Box>& empty, const Box& taken) {
  std::vector<Box> rests;
  std::erase_if(empty, [&](const Box& box) {
    if (!box.overlaps(taken)) return false;
    rests.insert(rests.end(), {{box.x, box.y, taken.x - box.x, box.height},
                               {taken.right(), box.y, box.right() - taken.right(), box.height},
                               {box.x, box.y, box.width, taken.y - box.y},
                               {box.x, taken.top(), box.width, box.top() - taken.top()}});
    return true;
  });
  std::erase_if(rests, [](const Box& box) { return box.width <= 0 || box.height <= 0; });
  std::stable_sort(rests.begin(), rests.end(), [](const Box& a, const Box& b) { return a.area() > b.area(); });
  for (const Box& rest : rests) {
    if (std::none_of(empty.begin(), empty.end(), [&](const Box& box) { return box.contains(rest); }))
      empty.push_back(rest);
  }
}

}  // namespace

HoleFilling::HoleFilling(Arrangement start, const std::vector<Item>& items, Coord width, Coord height)
    : arrangement_(std::move(start)) {
  std::vector<Box> empty{{0, 0, width, height}};
  for (const PlacedItem& placed : arrangement_.placed_items) take_from(empty, box_of(placed, items));
  while (!empty.empty()) {
    holes_.push_back(
        *std::max_element(empty.begin(), empty.end(), [](const Box& a, const Box& b) { return a.area() < b.area(); }));
    take_from(empty, holes_.back());
  }
}

bool HoleFilling::place(const Piece& piece) {
  Box* tightest = nullptr;
  int its_orientation = 0;
  Coord least_gap = std::numeric_limits<Coord>::max();
  for (int orientation = 0; orientation < piece.orientation_count; ++orientation) {
    const Orientation& size = piece.orientations[orientation];
    for (Box& hole : holes_) {
      const Coord gap = std::min(hole.width - size.width, hole.height - size.height);
      if (gap >= 0 && gap < least_gap)
        std::tie(tightest, its_orientation, least_gap) = std::tuple(&hole, orientation, gap);
    }
  }
  if (tightest == nullptr) return false;

  const Box hole = *tightest;
  const Orientation& size = piece.orientations[its_orientation];
  arrangement_.add(piece, its_orientation, hole.x, hole.y);
  Box beside{hole.x + size.width, hole.y, hole.width - size.width, size.height};
  Box above{hole.x, hole.y + size.height, size.width, hole.height - size.height};
  // The corner goes to the larger of the two, which keeps one hole as large as it can be.
  if (beside.area() > above.area()) {
    beside.height = hole.height;
  } else {
    above.width = hole.width;
  }
  *tightest = beside;
  holes_.push_back(above);
  return true;
}

void HoleFilling::drop_holes_narrower_than(Coord side) {
  std::erase_if(holes_, [&](const Box& hole) { return std::min(hole.width, hole.height) < side; });
}

}  // namespace lowline
