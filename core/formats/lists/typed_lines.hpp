#pragma once

#include <string_view>

#include "core/formats/lists/table.hpp"

namespace lowline {

// A part a line, as people type them: "3 x 600x400 shelf", "door 450.5 × 300 (2)". Throws InputError.
Table read_typed_lines(std::string_view text, Notes& notes);

}  // namespace lowline
