#include "core/search/fill/pattern_table.hpp"

#include <algorithm>
#include <vector>

#include "core/model/slicing.hpp"
#include "core/search/fill/best_patterns.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/plain_cutting.hpp"

namespace lowline {

namespace {

struct Puzzle {
  std::vector<Item> items;
  PatternRequest request;
};

Puzzle draw_puzzle(Random& random) {
  Puzzle puzzle{.request = {.bin = {random.between(7, 11), random.between(7, 11)}, .stages = random.below(5)}};
  for (int item = 0; item < 3; ++item) {
    const Item size{random.between(3, 6), random.between(3, 6), 1, random.chance(0.5)};
    puzzle.items.push_back(size);
    puzzle.request.offers.push_back({item, static_cast<int>(size.area()) * random.between(60, 100)});
  }
  return puzzle;
}

Value best_value_by_brute_force(const Puzzle& puzzle) {
  const Bin& bin = puzzle.request.bin;
  std::array<PlainCutting::Size, 3> sizes;
  PlainCutting::Counts most{};
  for (int item = 0; item < 3; ++item) {
    const Item& it = puzzle.items[item];
    sizes[item] = {static_cast<int>(it.width), static_cast<int>(it.height), it.may_rotate};
    most[item] = static_cast<int>(bin.area() / it.area());
  }
  PlainCutting cutting(sizes, 0, puzzle.request.stages);
  Value best = 0;
  for (const PlainCutting::Counts& counts : PlainCutting::shares_of(most)) {
    Value value = 0;
    for (const Offer& offer : puzzle.request.offers) value += offer.value * counts[offer.item];
    if (value > best && cutting.fits(counts, static_cast<int>(bin.width), static_cast<int>(bin.height))) best = value;
  }
  return best;
}

Value best_value_by_table(const Puzzle& puzzle) {
  Value best = 0;
  for (const int axis : {0, 1}) {
    PatternTable table(puzzle.items, puzzle.request, axis);
    while (!table.ended()) table.advance();
    REQUIRE_FALSE(table.gave_up());
    best = std::max(best, table.best_value());
  }
  return best;
}

void check_pattern(const Puzzle& puzzle, const ValuedPattern& pattern) {
  const PatternRequest& request = puzzle.request;
  std::vector<Box> boxes;
  std::vector<int> counts(3);
  Value value = 0;
  for (const PlacedItem& placed : pattern.placed_items) {
    boxes.push_back(box_of(placed, puzzle.items));
    REQUIRE((boxes.back().right() <= request.bin.width && boxes.back().top() <= request.bin.height));
    REQUIRE(request.bin.allows(puzzle.items[placed.item], placed.rotated));
    REQUIRE(++counts[placed.item] <= request.offers[placed.item].count);
    value += request.offers[placed.item].value;
  }
  REQUIRE(value == pattern.value);
  REQUIRE(best_slicing({0, 0, request.bin.width, request.bin.height}, boxes, {request.stages}));
}

}  // namespace

TEST_CASE("a table with all its rows finds the best pattern, however near the value to beat is", "[slow]") {
  Random random(31);
  for (int round = 0; round < 50; ++round) {
    CAPTURE(round);
    Puzzle puzzle = draw_puzzle(random);
    const Value best = best_value_by_brute_force(puzzle);
    for (const Value to_beat : {0, best * 9 / 10, best - 1}) {
      puzzle.request.to_beat = to_beat;
      REQUIRE(best_value_by_table(puzzle) == best);
    }
  }
}

TEST_CASE("patterns keep to the sheet, the stages and the pieces on offer") {
  Random random(32);
  for (int round = 0; round < 200; ++round) {
    CAPTURE(round);
    Puzzle puzzle = draw_puzzle(random);
    puzzle.request.bin = {random.between(10, 40), random.between(10, 40)};
    puzzle.request.stages = random.between(2, 6);
    puzzle.request.most_rows = random.chance(0.5) ? 8 : PatternRequest::all_rows;
    for (Offer& offer : puzzle.request.offers) offer.count = random.between(1, 12);
    const FoundPatterns found = best_patterns({puzzle.items}, puzzle.request, 5, random);
    REQUIRE_FALSE(found.patterns.empty());
    for (const ValuedPattern& pattern : found.patterns) check_pattern(puzzle, pattern);
  }
}

}  // namespace lowline
