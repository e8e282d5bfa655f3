#pragma once

#include <catch_amalgamated.hpp>

#include <string>

#include "core/model/checker.hpp"
#include "tests/support/jobs.hpp"

namespace lowline {

inline Catch::Matchers::StringContainsMatcher has(const std::string& text) {
  return Catch::Matchers::ContainsSubstring(text);
}

// "" for a valid layout. A failed assertion prints it.
inline std::string fault_in(const Job& job, const Layout& layout) {
  std::string fault = find_fault(job, layout).value_or("");
  UNSCOPED_INFO(fault);
  return fault;
}

}  // namespace lowline
