#pragma once

#include <cstdint>
#include <memory>
#include <vector>

#include "core/search/common/pieces.hpp"

namespace lowline {

struct BeamSettings {
  Coord width = 0;
  Coord height = 0;
  bool guillotine = false;
  // To fill a sheet, it may leave pieces over, and looks for the most worth. Otherwise it must place them all.
  bool fills = false;
  int beam_width = 1;

  // What it prefers, in units of area. By piece: the gain of having placed it.
  std::vector<float> worth;
  // The cost of each part into which the free space falls, and of each unit of area lost.
  float part_cost = 0;
  float waste_cost = 1;

  // Wide stock is filled from left to right, in place of upward. A long front has more parts than a beam's states can
  // hold, and leaves many to be levelled at the end.
  bool sideways() const { return height < width; }
};

// One beam search. Each level places one more piece, and keeps the most promising `beam_width` of the results.
class Beam {
 public:
  static constexpr int most_pieces = 256;
  static constexpr Coord longest = 1 << 30;

  virtual ~Beam() = default;

  // Returns the work done.
  virtual std::int64_t advance() = 0;
  virtual bool ended() const = 0;
  // Whether it had to drop anything, so that a wider beam could do better.
  virtual bool was_truncated() const = 0;

  // Tells of its best attempt.
  virtual bool placed_all() const = 0;
  virtual bool left_over(int piece) const = 0;
  virtual Arrangement arrangement() const = 0;
};

// The pieces must outlive it, with the hardest first and equal ones next to each other.
std::unique_ptr<Beam> make_beam(const std::vector<Piece>& pieces, BeamSettings settings);

}  // namespace lowline
