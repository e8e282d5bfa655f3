#pragma once

#include <string>

#include "core/model/job.hpp"

// Sums, which can outgrow a Length.
namespace lowline {

// To two decimals: "118.50".
std::string amount_text(Area millionths);
// In the unit that timber is sold by: "41.20 m", or "135.17 ft".
std::string long_length_text(const Job& job, Area length);
// "14.88 m²", or "160.00 ft²".
std::string area_text(const Job& job, Area area);
// For programs: an area, or a cost as cost.hpp has it, with all its decimals.
std::string exact_area_text(Area area);

}  // namespace lowline
