#pragma once

#include <vector>

#include "core/formats/lists/entries.hpp"

namespace lowline {

// Takes materials from the titles, labels and remarks around the rows, where those tell rows apart that their cells do
// not.
void take_hints(std::vector<Entry>& entries, const Outline& outline, Findings& findings);

}  // namespace lowline
