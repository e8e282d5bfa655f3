#pragma once

#include "core/formats/document.hpp"
#include "shell/state/shown.hpp"

namespace lowline {

// A search puts the locked sheets first. This gives them the numbers that they had `before`, since those may be on
// labels and in the shop's history already.
void keep_sheet_numbers(const Document& document, const Shown& before, Layout& layout);

}  // namespace lowline
