#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

#include "core/search/common/pieces.hpp"

namespace lowline {

// Places pieces under a target height by the skyline rule: the lowest gap takes the piece that fits it best, the
// earliest in the order on a tie. Filling the gap's width scores 2, and 1 more for each neighbour whose top is met;
// a narrower piece scores 1 for meeting the taller neighbour, against which it goes. A gap that nothing fits is raised.
//
// Each orientation of each piece is a bit, in the order's sequence, so one AND looks at 64 candidates.
class OrderPlacer {
 public:
  struct Entry {
    int piece = 0;
    // The orientation that is tried first.
    int orientation = 0;
  };

  OrderPlacer(std::vector<Piece> pieces, Coord width);

  const std::vector<Piece>& pieces() const { return pieces_; }
  const std::vector<Entry>& order() const { return order_; }
  void set_order(const std::vector<Entry>& order);
  // Each undoes itself.
  void swap(int one, int other);
  void flip(int position);

  // Returns the area that stays empty under the target, or more than `most_empty` once that is certain.
  double place(Coord target, double most_empty);
  // Tells of the last placing.
  bool placed_all() const { return placed_count_ == static_cast<int>(pieces_.size()); }
  Arrangement arrangement() const;
  // Steps taken so far.
  std::int64_t steps() const { return steps_; }

 private:
  using Word = std::uint64_t;

  // For one side: which bits are no longer than each length.
  class SideIndex {
   public:
    void prepare(std::vector<Coord> lengths, int words);
    void fill(const std::vector<Coord>& by_bit);
    void exchange(int bit, Coord length, int other_bit, Coord other_length);

    int rank_of(Coord length) const {
      if (length >= lengths_.back()) return static_cast<int>(lengths_.size()) - 1;
      return ranks_.empty()
                 ? static_cast<int>(std::upper_bound(lengths_.begin(), lengths_.end(), length) - lengths_.begin()) - 1
                 : ranks_[length];
    }
    bool has(int rank, Coord length) const { return lengths_[rank] == length; }
    const Word* up_to(int rank) const { return &rows_[rank * words_]; }

   private:
    int words_ = 0;
    // From 0, which no side has.
    std::vector<Coord> lengths_;
    std::vector<std::uint16_t> ranks_;
    std::vector<Word> rows_;
  };

  struct PlacedBit {
    int bit;
    Coord x;
    Coord y;
  };

  void exchange_bits(int one, int other);
  template <int Words>
  int choose(Coord width, Coord room, Coord taller, Coord lower) const;
  template <int Words>
  double place_within(Coord target, double most_empty);

  std::vector<Piece> pieces_;
  Coord width_;
  int words_;
  std::vector<Entry> order_;
  std::vector<Coord> widths_;
  std::vector<Coord> heights_;
  SideIndex by_width_;
  SideIndex by_height_;
  std::vector<Word> waiting_;
  std::vector<Coord> lefts_;
  std::vector<Coord> tops_;
  std::vector<PlacedBit> placed_;
  int placed_count_ = 0;
  std::int64_t steps_ = 0;
};

}  // namespace lowline
