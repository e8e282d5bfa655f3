#pragma once

#include <vector>

#include "core/formats/lists/rows.hpp"
#include "core/formats/lists/table.hpp"

namespace lowline {

// OptiCutter's form, where the first cell says what a row is: N the name, K the kerf, S stock and P a part.
bool has_keyed_rows(const std::vector<Row>& rows);
void read_keyed_rows(RowReader& reader, Found& found, Notes& notes);

}  // namespace lowline
