#pragma once

#include <cstdint>

#include "core/model/layout.hpp"

// Which way round a part may lie. A part's grain and the stock's are each a side, and the two must run alike.
namespace lowline {

enum class Turning : std::uint8_t { free, never, always };

inline bool allows(Turning turning, bool rotated) { return turning != (rotated ? Turning::never : Turning::always); }

inline Side other_side(Side side) {
  return side == Side::width ? Side::height : side == Side::height ? Side::width : Side::none;
}

// The side that the grain runs along, for a row of the job's stock or for Sheet::strip.
Side stock_grain(const Job& job, int stock);
// The same for a sheet of any size that follows this rule.
Side grain_side(SheetGrain grain, Length width, Length height);

// On stock without a grain, a part that has one turns as any other would.
Turning turning_of(const Job& job, int part, Side of_stock);

// The side of the piece, as it lies, that its grain runs along.
Side placed_grain(const Job& job, const Placement& placement);

bool has_grained_parts(const Job& job);

}  // namespace lowline
