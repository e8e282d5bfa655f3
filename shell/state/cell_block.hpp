#pragma once

#include <string>
#include <vector>

#include "shell/state/edits.hpp"

namespace lowline {

// Pastes cells as a spreadsheet would, from this place among the table's rows on, into these columns. Returns false
// for text that is no such block, such as a list with its headings. Throws InputError, and then changes nothing.
bool paste_cells(Editor& editor, int place, const std::vector<PartCell>& shown_columns, const std::string& text);

}  // namespace lowline
