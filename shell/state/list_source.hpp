#pragma once

#include <optional>
#include <string>

#include "core/formats/lists/read_list.hpp"

namespace lowline {

// The list that was opened last, kept so that its reading can be shown and corrected.
struct ListSource {
  std::string bytes;
  std::string name;
  ListOptions options;
  // Without its parts, which are in the job. Empty while it is first being read.
  std::optional<ListReading> reading;
  // Of the work that it was loaded into.
  std::optional<int> lineage;
};

}  // namespace lowline
