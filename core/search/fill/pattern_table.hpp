#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <vector>

#include "core/search/common/sheet_problem.hpp"
#include "core/search/fill/row_knapsack.hpp"

namespace lowline {

// Pieces of one item that a pattern may take.
struct Offer {
  int item = 0;
  Value value = 0;
  int count = max_pieces;
};

// A sheet that is covered with the densest offer may be worth this much, and no sum of values overflows.
inline constexpr Value highest_pattern_value = 1 << 30;

struct PatternRequest {
  static constexpr int any_stages = 0;
  static constexpr int all_rows = 0;

  // Gives the room, and how items may lie.
  Bin bin;
  std::vector<Offer> offers;
  // Only patterns that are worth more are sought. The higher it is, the quicker the search.
  Value to_beat = 0;
  // Only an exact table can do without a limit: another may never find that a stage has gained nothing.
  int stages = any_stages;
  // How many rows a knapsack keeps.
  int most_rows = all_rows;
  // Below 1, it drops blocks that only a lucky rest of the sheet could make up for. That is much quicker.
  double tolerance = 1;
  // Any patterns that beat the value will do, so none need be improved by filling strip by strip.
  bool any_will_do = false;
  // Where the strips may lie along either axis, only this one is tried.
  std::optional<int> only_axis;
};

struct ValuedPattern {
  Value value = 0;
  std::vector<PlacedItem> placed_items;
};

// The most valuable guillotine pattern for one sheet, by a dynamic programme with a knapsack for each stage of cuts
// (Gilmore and Gomory 1965). It works from the last stage to the first: the rows that one stage makes are the blocks
// of the next, which lays them side by side the other way. Without a limit it goes on until a stage gains nothing.
//
// The result is exact if it keeps all rows and no offer is scarce. Otherwise it is valid, but may not be the best.
class PatternTable {
 public:
  // The first stage's strips lie side by side along `first_axis`: 0 is x, and 1 is y.
  PatternTable(const std::vector<Item>& items, const PatternRequest& request, int first_axis);
  PatternTable(const PatternTable&) = delete;
  PatternTable& operator=(const PatternTable&) = delete;

  // Returns the work done.
  std::int64_t advance();
  bool ended() const { return ended_; }
  // It ran out of memory, and knows no pattern.
  bool gave_up() const { return gave_up_; }

  // The rest holds once it has ended.

  // Of its best pattern, or of some other if none beats the request's value.
  Value best_value() const { return gave_up_ ? 0 : knapsack_.rows().back().value; }
  // Up to `most` that beat the request's value, the best first. Each is built around another strip.
  std::vector<ValuedPattern> best_patterns(int most);

  // Whether strips could not be combined because they want the same pieces.
  bool strips_compete() const { return !gave_up_ && knapsack_.met_a_limit(); }
  struct Strip {
    Coord thickness = 0;
    ValuedPattern contents;
  };
  // Those of its best pattern.
  std::vector<Strip> best_strips() const;

 private:
  // A block with its size: along the axis of the stage that takes it, and across.
  struct SizedBlock {
    Coord length = 0;
    Coord thickness = 0;
    Value value = 0;
    int block = 0;
    bool is_piece = false;
  };

  void add_pieces(const std::vector<Item>& items, const PatternRequest& request);
  void begin_stage();
  void add_blocks_of_next_thickness();
  void pass_on_new_rows(Coord thickness);
  bool stage_gained_nothing() const;
  void end_stage();

  std::array<Coord, 2> room_;
  Value to_beat_;
  int most_rows_;
  // The stage in hand, counting down to 1; negative if there is no limit.
  int stage_;
  int axis_;
  bool is_innermost_ = true;
  // The value of a unit of area at best, and how much of that a pattern may miss and still be one that is sought.
  double density_ = 0;
  double allowance_ = 0;

  Blocks blocks_;
  // Their lengths lie along x.
  std::vector<SizedBlock> pieces_;
  // This stage's blocks by rising thickness, and the rows that it has made of them.
  std::vector<SizedBlock> taken_;
  std::vector<SizedBlock> made_;
  std::size_t next_ = 0;
  RowKnapsack knapsack_;
  // The knapsack's rows as they were after the last thickness.
  std::vector<BlockRow> passed_on_;
  std::int64_t work_ = 0;
  bool ended_ = false;
  bool gave_up_ = false;
};

}  // namespace lowline
