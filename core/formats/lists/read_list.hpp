#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/model/job.hpp"

namespace lowline {

struct ListReading {
  // The parts and their unit. It has no stock yet.
  JobSpec job;
  std::vector<std::string> notes;
};

// Throws InputError, which names the line, the cell and the rule.
ListReading read_list(std::string_view bytes);

}  // namespace lowline
