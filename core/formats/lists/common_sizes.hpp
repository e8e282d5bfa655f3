#pragma once

#include <string>
#include <vector>

#include "core/formats/lists/measure.hpp"

namespace lowline {

// What the trade sells, which tells the stock and timber in a list from its parts. Without a unit, any is tried.

// This is in millimetres.
inline constexpr Length thickest_board = 100 * one_unit;

bool is_common_sheet(const Measure& one, const Measure& other);
// "4x8", as sheets are called in feet.
bool is_sheet_in_feet(const Measure& one, const Measure& other);
// The nominal cross-section of lumber: 1x4, 2x4, 4x4, 2x10 and the like.
bool is_lumber_section(const Measure& one, const Measure& other);
// Takes a board's thickness in whole millimetres.
bool is_common_thickness(Length length);
// No thicker than a plank. It needs a unit or a fraction.
bool could_be_thickness(const Measure& measure);

// 0 for a text that is no length.
Measure measure_of(const std::string& text);
// Whether two sizes are one, given in two units and rounded.
bool is_same_in_other_unit(const Measure& one, const Measure& other);

}  // namespace lowline
