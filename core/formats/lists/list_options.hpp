#pragma once

#include <array>
#include <string>
#include <string_view>
#include <vector>

#include "core/formats/lists/columns.hpp"
#include "core/formats/lists/doubt.hpp"
#include "core/formats/lists/measure.hpp"

namespace lowline {

// The user's corrections. What is left empty is worked out from the list.
struct ListOptions {
  std::string encoding;
  char separator = 0;
  std::vector<Role> columns;
  DecimalMark decimal_mark = DecimalMark::unknown;
  // Of the sizes that have none in their own cells, whatever the headings say.
  Unit unit = Unit::none;
  // It is counted from 1.
  int worksheet = 0;
  // The rows are sheets to cut from.
  bool stock = false;
  std::vector<Answer> answers;
  // In "720 x 560" the first size is the length, as a workshop says it, and not the width.
  bool length_first = false;

  bool operator==(const ListOptions&) const = default;
};

inline constexpr std::array<std::string_view, 6> separator_names{"comma", "semicolon", "tab", "bar", "space", "colon"};
inline constexpr std::string_view separator_characters = ",;\t| :";

}  // namespace lowline
