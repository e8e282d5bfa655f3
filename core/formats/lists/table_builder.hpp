#pragma once

#include "core/formats/lists/rows.hpp"
#include "core/formats/lists/table.hpp"

namespace lowline {

// No cell of it is a number.
bool could_be_headings(const Row& row);

// Sorts the rows into parts, titles, totals and further tables. `found` has the first table's columns, whose headings
// stand on `heading_line`, or nowhere if that is 0. Throws InputError.
void build_tables(RowReader& reader, int heading_line, Found& found, Notes& notes);

}  // namespace lowline
