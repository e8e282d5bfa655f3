#pragma once

#include <string>
#include <vector>

#include "core/service/options.hpp"

namespace lowline {

// Notes on options of `pack` that do nothing for this job, or probably not what was meant. They are no refusals,
// since a script may give every job the same options.
std::vector<std::string> notes_on_options(const Job& job, const Options& options);

}  // namespace lowline
