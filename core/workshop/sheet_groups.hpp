#pragma once

#include <string>
#include <tuple>
#include <utility>
#include <vector>

#include "core/model/layout.hpp"

namespace lowline {

// Equal for sheets of the same stock with the same parts in the same places, in whatever order they are listed.
using SheetKey = std::pair<int, std::vector<std::tuple<Length, Length, int, bool>>>;
SheetKey key_of(const Sheet& sheet);

// Sheets with one key.
struct SheetGroup {
  // The first of them, as an index in the layout.
  int sheet = 0;
  int count = 1;
  // All of them, in rising order.
  std::vector<int> sheets;
};

// The groups follow the order of the layout.
std::vector<SheetGroup> group_sheets(const Layout& layout);

// A sheet has one number everywhere: its place in the layout, from 1. Takes indices in rising order, and gives "2–4,
// 7".
std::string sheet_numbers(const std::vector<int>& sheets);
// The same for sheets of a layout, where the bars have numbers of their own.
std::string sheet_numbers(const Layout& layout, std::vector<int> sheets);

}  // namespace lowline
