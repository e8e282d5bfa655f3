#pragma once

#include <string_view>

#include "core/formats/lists/list_options.hpp"
#include "core/formats/lists/table.hpp"

namespace lowline {

// Finds the separator, the headings and the rows under them. `found` keeps what was understood even if this throws
// InputError. It has no tables if nothing in the text looks like parts.
void find_tables(std::string_view text, const ListOptions& options, Found& found, Notes& notes);

}  // namespace lowline
