#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "core/model/layout.hpp"
#include "core/workshop/sheet_groups.hpp"

namespace lowline {

// The report's page for one of the different sheets: its drawing, as large as the page allows beside the table of cuts.
std::string sheet_page(const Job& job, const Layout& layout, const SheetGroup& group,
                       const std::vector<std::uint32_t>& colours);

extern const char* const sheet_page_style;

}  // namespace lowline
