#pragma once

#include <vector>

#include "core/formats/lists/columns.hpp"
#include "core/formats/lists/rows.hpp"

namespace lowline {

// Works out the columns of a table without headings from some of its rows. Where it cannot tell, the result gives no
// rectangles. `known` has the roles that a row of partly understood headings gave.
Columns infer_columns(const std::vector<Row>& rows, Columns known);

// Whether a row has two sizes, in cells of their own or in one.
bool has_sizes(const Row& row);

}  // namespace lowline
