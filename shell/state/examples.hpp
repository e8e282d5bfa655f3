#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "core/model/job.hpp"

namespace lowline {

struct Example {
  std::string_view id;
  std::string title;
  std::string about;
  JobSpec (*make)();
};

const std::vector<Example>& examples();
JobSpec example_job(std::string_view id);

// The gallery's generator.
struct Recipe {
  bool cut_from_rectangle = true;
  int pieces = 40;
  std::uint32_t seed = 1;

  JobSpec job() const;
};

}  // namespace lowline
