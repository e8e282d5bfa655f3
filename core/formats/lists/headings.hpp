#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "core/formats/lists/columns.hpp"

namespace lowline {

// What each cell of a row would mean as a heading. No role is given twice: the plainest heading for it wins.
Columns read_headings(const std::vector<std::string>& cells);

// The unit that a heading or title names, and how many of it.
std::optional<std::pair<Unit, int>> unit_in_heading(std::string_view heading);

}  // namespace lowline
