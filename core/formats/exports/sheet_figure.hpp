#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "core/formats/exports/folding.hpp"
#include "core/workshop/cut_plan.hpp"

namespace lowline {

// A sheet for the report, as SVG in millimetres: its parts with their numbers, bands and grain, its offcuts, and the
// numbers of its cuts. Nothing in it is told by colour alone.
std::string sheet_figure(const Job& job, const Sheet& sheet, const std::vector<Cut>& cuts, const Folding& folding,
                         const std::vector<std::uint32_t>& colours);

// The style that it needs, and the hatching, which a page holds once.
extern const char* const sheet_figure_style;
extern const char* const sheet_figure_patterns;

}  // namespace lowline
