#pragma once

#include <string>
#include <vector>

#include "core/workshop/sheet_groups.hpp"

namespace lowline {

// Sizes and sheets as a workshop names them, on the page and on paper. A part's length is its height.

// "720 × 560", for a part that is 560 wide.
std::string length_by_width(const Job& job, Sides size);
// Sheets and offcuts are named with their longer side first, whichever way round they were entered.
std::string stock_size_text(const Job& job, Length width, Length height);

// "Sheet 2", "Sheets 2–4" or "Strip 1"
std::string sheet_name(const Job& job, const std::vector<int>& sheets);
// "Sheets 2–4: 2440 × 1220 mm, oak"
std::string sheet_heading(const Job& job, const Layout& layout, const SheetGroup& group);

}  // namespace lowline
