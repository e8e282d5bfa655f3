#pragma once

#include <cstdint>
#include <utility>

namespace lowline {

// SplitMix64 (Steele, Lea and Flood 2014). The standard distributions differ between libraries, so a seed
// would not give the same run natively and in WebAssembly.
class Random {
 public:
  explicit Random(std::uint64_t seed) : state_(mix(seed)) {}
  // An independent generator for one worker, run or material.
  Random(std::uint64_t seed, std::uint64_t stream) : Random(mix(seed) + stream) {}

  std::uint64_t next() { return mix(state_ += 0x9E3779B97F4A7C15U); }
  // 0 to bound - 1.
  int below(int bound) { return static_cast<int>((next() >> 32U) * static_cast<std::uint64_t>(bound) >> 32U); }
  // low to high, both included.
  int between(int low, int high) { return low + below(high - low + 1); }
  // 0 to bound - 1, but not `taken`. Needs a bound of 2 or more.
  int below_except(int bound, int taken) {
    const int drawn = below(bound - 1);
    return drawn < taken ? drawn : drawn + 1;
  }
  // Gives at least 0 and less than 1.
  double fraction() { return static_cast<double>(next() >> 11U) * 0x1p-53; }
  bool chance(double probability) { return fraction() < probability; }

  template <class Sequence>
  void shuffle(Sequence& items) {
    for (int last = static_cast<int>(items.size()) - 1; last > 0; --last)
      std::swap(items[last], items[below(last + 1)]);
  }

 private:
  static std::uint64_t mix(std::uint64_t bits) {
    bits = (bits ^ (bits >> 30U)) * 0xBF58476D1CE4E5B9U;
    bits = (bits ^ (bits >> 27U)) * 0x94D049BB133111EBU;
    return bits ^ (bits >> 31U);
  }

  std::uint64_t state_;
};

}  // namespace lowline
