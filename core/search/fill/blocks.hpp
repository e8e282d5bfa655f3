#pragma once

#include <cstdint>
#include <vector>

#include "core/search/common/problem.hpp"

namespace lowline {

// Blocks of pieces. A block is one piece, or two blocks side by side, so a single cut takes it apart. Blocks are known
// by their numbers, and share their parts.
//
// Each block also counts its scarce pieces, in small fields packed into words. Whether two blocks would together take
// more of an item than there is then costs one addition for each word.
class Blocks {
 public:
  static constexpr int empty = 0;
  static constexpr int no_limit = 0;

  // For each offer, the most pieces that a block may hold, or `no_limit`.
  explicit Blocks(const std::vector<int>& limits);

  int add_piece(int offer, const PlacedItem& piece);
  // `second` begins at `offset` along the axis: 0 is x, and 1 is y.
  int join(int first, int second, Coord offset, int axis);

  bool can_join(int first, int second) const {
    std::uint64_t overflow = 0;
    for (std::size_t word = 0; word < words_; ++word)
      overflow |= (counts_[first * words_ + word] + counts_[second * words_ + word] + headroom_[word]) & guards_[word];
    return overflow == 0;
  }
  bool has_scarce_pieces(int block) const;
  // How often the block may be repeated, up to `most`.
  int copies_allowed(int block, int most) const;

  std::vector<PlacedItem> pieces_of(int block) const;
  // The blocks that were joined along this axis to make it.
  std::vector<int> members_of(int block, int axis) const;

  std::size_t size() const { return nodes_.size(); }
  std::size_t words() const { return words_; }
  std::size_t bytes() const { return nodes_.size() * sizeof(Node) + counts_.size() * sizeof(std::uint64_t); }

 private:
  static constexpr int no_axis = -1;

  struct Node {
    Coord offset;
    // Of a piece, which has no axis: its item, and whether it is rotated.
    int first;
    int second : 30;
    int axis : 2;
  };

  // Where an offer is counted. `one` is 0 if it has no limit.
  struct Field {
    std::size_t word = 0;
    std::uint64_t one = 0;
  };

  std::vector<Node> nodes_;
  std::vector<Field> fields_;
  std::size_t words_ = 0;
  // Each block has its words of counts, one after another.
  std::vector<std::uint64_t> counts_;
  // By word. A count above its limit, plus the headroom, carries into the guard bit above its field.
  std::vector<std::uint64_t> headroom_;
  std::vector<std::uint64_t> guards_;
};

}  // namespace lowline
