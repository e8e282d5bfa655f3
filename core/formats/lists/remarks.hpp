#pragma once

#include <vector>

#include "core/formats/lists/entries.hpp"
#include "core/formats/lists/findings.hpp"

namespace lowline {

// A remark is free text, so it is never simply obeyed. Where it may change what is cut, such as "do not rotate" or
// "cancelled", it is asked about.
void settle_remarks(std::vector<Entry>& entries, Findings& findings);

}  // namespace lowline
