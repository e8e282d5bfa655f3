#pragma once

#include <string>
#include <vector>

#include "core/model/layout.hpp"

namespace lowline {

// To print on A4 or Letter: a first page to buy from, and then a page for each different sheet or strip.
std::string layout_report(const Job& job, const Layout& layout);
// The same, and it names the sheets that are locked.
std::string layout_report(const Job& job, const Layout& layout, const std::vector<Sheet>& locks);

}  // namespace lowline
