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

// Whether the stock is that of an example, and so no choice of the user's.
bool has_stock_of_example(const JobSpec& job);

// The gallery's generator.
struct Recipe {
  bool cut_from_rectangle = true;
  int pieces = 40;
  std::uint32_t seed = 1;

  JobSpec job() const;
};

}  // namespace lowline
