#pragma once

#include <optional>
#include <string>

#include "core/model/layout.hpp"

namespace lowline {

// The first rule that the layout breaks, if any. It knows nothing of the solvers, and trusts no value in
// the layout, which may come from a link.
std::optional<std::string> find_fault(const Job& job, const Layout& layout);

// For the solvers' own layouts, where a fault is a bug: throws std::logic_error.
void require_valid(const Job& job, const Layout& layout);

}  // namespace lowline
