#pragma once

#include "core/formats/lists/findings.hpp"
#include "core/formats/lists/measure.hpp"
#include "core/formats/lists/table.hpp"

namespace lowline {

// The whole number in a record's quantity or sets, with what people write around one: "4 pcs", "x5", "2 (a pair)".
// `mark` is the decimal mark that the sizes prove. Throws InputError.
int read_count(const Record& record, Role role, DecimalMark mark, char separator, Findings& findings);

// "3 pairs", which read_count has doubled.
bool counts_pairs(const std::string& cell);

// Of a sheet: "unlimited", "∞" or -1.
bool says_unlimited(const std::string& cell);

}  // namespace lowline
