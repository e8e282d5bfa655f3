#pragma once

#include <functional>
#include <string>

#include "shell/panels/table/part_columns.hpp"
#include "shell/state/editor.hpp"
#include "shell/ui/containers.hpp"
#include "shell/ui/control_name.hpp"
#include "shell/ui/theme.hpp"

namespace lowline::ui {

// At the right it leaves room for a scroll bar.
inline constexpr float table_padding = 10;

// What the pieces of the parts table work with. It lasts for one frame, so what is done later must not refer to it.
struct Grid {
  Editor& editor;
  const ColumnNeeds& needs;
  int lines = 1;
  std::function<void(const std::string&)> paste;

  int rows() const { return static_cast<int>(editor.job()->parts.size()); }
  int columns() const { return static_cast<int>(needs.columns.size()); }
  int row_at(int place) const { return editor.screen.row_order.part_at(place); }
  float row_height() const { return static_cast<float>(lines) * (display().touch ? control_height() : 28); }
  // Where a new part begins: with its name in Cut, and with its sizes in Learn.
  int first_column() const {
    return needs.workspace == Workspace::cut ? needs.column_of(PartCell::label) : first_size_column();
  }
  int first_size_column() const {
    return std::min(needs.column_of(PartCell::width), needs.column_of(PartCell::height));
  }
  // The column after the last is the button that deletes the row.
  ControlName name_of(CellPlace cell) const {
    if (cell.column == columns()) return numbered("Delete row", row_at(cell.place) + 1);
    return numbered(column_title(needs.columns[cell.column], needs.workspace) + std::string(" of row"),
                    row_at(cell.place) + 1);
  }
};

// The headings, which sort the table. Cuts their room off the top.
void grid_headings(const Grid& grid, Rect& room);

// The rows, and an empty one after them.
void grid_rows(const Grid& grid, Scroller& scroller);

// Makes the control that was drawn last a cell, and acts on its keys, clicks and pastes.
void grid_cell(const Grid& grid, const Scroller& scroller, CellPlace cell);

void focus_cell(const Grid& grid, const Scroller& scroller, CellPlace cell);

// Acts on a press on a row's number.
void select_row(const Grid& grid, int place, bool extends);

}  // namespace lowline::ui
