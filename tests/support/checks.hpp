#pragma once

#include <catch_amalgamated.hpp>

#include <string>

#include "core/model/checker.hpp"
#include "tests/support/jobs.hpp"

namespace lowline {

inline Catch::Matchers::StringContainsMatcher has(const std::string& text) {
  return Catch::Matchers::ContainsSubstring(text);
}

// "" for a valid layout.
inline std::string fault_in(const Job& job, const Layout& layout) { return find_fault(job, layout).value_or(""); }

}  // namespace lowline
