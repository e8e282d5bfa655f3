#pragma once

#include <cstddef>
#include <vector>

#include "core/model/job.hpp"

namespace lowline {

// A merge compares each row with each, so it is made only for tables up to this size.
inline constexpr std::size_t most_rows_merged = 2'000;

// Brings the user's edits of a list's rows over to a new reading of that list. `as_read` is the reading that they
// edited. Where both have changed a cell, the user's value stays.
std::vector<Part> merged_rows(const std::vector<Part>& as_read, const std::vector<Part>& edited,
                              const std::vector<Part>& read_again);

}  // namespace lowline
