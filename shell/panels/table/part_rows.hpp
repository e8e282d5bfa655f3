#pragma once

#include <functional>
#include <string>

#include "shell/panels/table/part_columns.hpp"
#include "shell/ui/containers.hpp"

namespace lowline::ui {

// What the rows of the parts table work with.
struct PartsTable {
  Editor& editor;
  const ColumnNeeds& needs;
  // For pasted text that is no block of cells.
  std::function<void(const std::string&)> open_list;
};

// The headings of the parts table, which sort it. Cuts their room off the top.
void part_headings(const PartsTable& table, Rect& room);
// Its rows, and an empty one after them.
void part_rows(const PartsTable& table, Scroller& scroller);
// Gives the focus to the empty row's width.
void focus_empty_row(const PartsTable& table, const Scroller& scroller);

}  // namespace lowline::ui
