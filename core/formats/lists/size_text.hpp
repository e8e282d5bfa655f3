#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace lowline {

// Two or three sizes with times signs between them, as in "600x400" or "800 × 720 × 19 mm", somewhere in a text.
struct SizeText {
  std::string_view before;
  std::vector<std::string> sizes;
  // For each times sign: whether a space stands beside it.
  std::vector<bool> spaced;
  std::string_view after;
};

// With `grouped`, "1 200" is one number.
std::optional<SizeText> find_sizes(std::string_view text, bool grouped = false);

// For a cell that holds nothing else. A unit after the last size is given to the others too.
std::optional<std::vector<std::string>> sizes_in_cell(std::string_view cell);

}  // namespace lowline
