#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

#include "core/service/search.hpp"
#include "tests/support/checks.hpp"

namespace lowline {

inline Layout solve(const Job& job, int steps, std::uint32_t seed = 1) {
  const auto solver = make_solver(job, {.seed = seed}, false, 0);
  run_solver(*solver, steps, [] { return false; });
  return solver->best();
}

// Whether the pieces fit a rectangle, by trying every one at every whole position.
inline bool fits_by_brute_force(const std::vector<Part>& pieces, int width, int height, std::vector<Box> placed = {}) {
  if (placed.size() == pieces.size()) return true;
  const Part& part = pieces[placed.size()];
  for (int turn = 0; turn < (part.may_rotate ? 2 : 1); ++turn) {
    Box box{0, 0, (turn == 0 ? part.width : part.height) / one_unit, (turn == 0 ? part.height : part.width) / one_unit};
    for (box.y = 0; box.top() <= height; ++box.y) {
      for (box.x = 0; box.right() <= width; ++box.x) {
        const auto overlaps = [&](const Box& it) {
          return it.x < box.right() && box.x < it.right() && it.y < box.top() && box.y < it.top();
        };
        if (std::any_of(placed.begin(), placed.end(), overlaps)) continue;
        placed.push_back(box);
        if (fits_by_brute_force(pieces, width, height, placed)) return true;
        placed.pop_back();
      }
    }
  }
  return false;
}

inline std::vector<Part> tiny_pieces(Random& random, int count, int most_side) {
  std::vector<Part> pieces(count);
  for (Part& part : pieces)
    part = {random.between(1, most_side) * one_unit, random.between(1, most_side) * one_unit, 1, random.chance(0.5)};
  std::sort(pieces.begin(), pieces.end(),
            [](const Part& a, const Part& b) { return a.width * a.height > b.width * b.height; });
  return pieces;
}

}  // namespace lowline
