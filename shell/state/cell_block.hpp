#pragma once

#include <string>

#include "shell/state/app.hpp"

namespace lowline {

// Pastes cells as a spreadsheet would, from the top left of the selection on. A single cell fills the whole selection.
// Returns false for text that is no such block, such as a list with its headings. Throws InputError, and then changes
// nothing.
bool paste_cells(Editor& editor, const std::string& text);

// The same, but such a list goes to the reader. In the table's empty row it adds to the parts, and elsewhere it is a
// new job.
void paste_into_table(App& app, const std::string& text);

}  // namespace lowline
