#pragma once

#include <vector>

#include "core/model/layout.hpp"

namespace lowline {

// The leftovers that are worth keeping, largest first. A strip has none.
std::vector<Box> offcuts_of(const Job& job, const Sheet& sheet);

// All of a layout's, with equal ones counted together.
std::vector<Stock> offcuts_as_stock(const Job& job, const Layout& layout);

// The job's stock once the layout has been cut: less the sheets that it used, plus its offcuts.
// An offcut that was used is gone, but a size of sheet that has run out keeps its row, with a count of 0.
std::vector<Stock> stock_after(const Job& job, const Layout& layout);

}  // namespace lowline
