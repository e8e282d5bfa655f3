#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "core/model/layout.hpp"

namespace lowline {

// The report's table of parts: their sizes, grain and bands, and the sheets that each lies on.
std::string parts_section(const Job& job, const Layout& layout, const std::vector<std::uint32_t>& colours);

}  // namespace lowline
