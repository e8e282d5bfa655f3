#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/model/job.hpp"
#include "core/model/layout.hpp"
#include "core/model/unplaced.hpp"

namespace lowline {

// A layout on the page, with what is worked out from it once. It outlives an edit, until the next layout is there.
struct Shown {
  Shown(Job job, Layout layout, std::optional<int> generation);

  Job job;
  Layout layout;
  std::optional<int> generation;
  std::string status;
  std::vector<std::string> unplaced;
};

}  // namespace lowline
