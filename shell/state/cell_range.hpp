#pragma once

#include <algorithm>

namespace lowline {

// A place counts the rows as they are shown, which sorting changes. A column is an index in `columns_of`.
struct CellPlace {
  int place = 0;
  int column = 0;

  bool operator==(const CellPlace&) const = default;
};

// The selected cells of the parts table.
struct CellRange {
  // The cell that has the focus, and the corner opposite it.
  CellPlace anchor;
  CellPlace end = anchor;

  int first_place() const { return std::min(anchor.place, end.place); }
  int last_place() const { return std::max(anchor.place, end.place); }
  int first_column() const { return std::min(anchor.column, end.column); }
  int last_column() const { return std::max(anchor.column, end.column); }
  bool is_one_cell() const { return anchor == end; }
  bool has_place(int place) const { return place >= first_place() && place <= last_place(); }
  bool contains(CellPlace cell) const {
    return has_place(cell.place) && cell.column >= first_column() && cell.column <= last_column();
  }
};

}  // namespace lowline
