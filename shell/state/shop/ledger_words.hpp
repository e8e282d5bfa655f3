#pragma once

#include <string>

#include "shell/state/shop/ledger.hpp"

namespace lowline {

// "2440 × 1220 mm Oak"
std::string shop_row_words(const ShopRow& row, Notation notation);

// "Took 1 sheet of 2440 × 1220 mm Oak, added 2 offcuts, for Miller kitchen"
std::string entry_words(const LedgerEntry& entry, Notation notation);

}  // namespace lowline
