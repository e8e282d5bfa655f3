#pragma once

#include <algorithm>
#include <array>
#include <optional>
#include <vector>

#include "shell/state/part_cells.hpp"
#include "shell/ui/geometry.hpp"

namespace lowline::ui {

// What the columns of a job's rows need. It is measured once for each job.
struct ColumnNeeds {
  std::optional<Job> job;
  Workspace workspace = Workspace::learn;
  std::vector<PartCell> columns;
  // The widths of the row's number, of its pieces' numbers, and of its cells by PartCell.
  float number = 0;
  float pieces = 0;
  std::array<float, 10> cells{};
  // Only Learn has these: see `first_piece_numbers`.
  std::vector<int> first_pieces;
  bool has_groups_or_notes = false;

  void follow(const Job& now, Workspace in_view);
  float operator[](PartCell cell) const { return cells[static_cast<int>(cell)]; }
  int column_of(PartCell cell) const {
    return static_cast<int>(std::find(columns.begin(), columns.end(), cell) - columns.begin());
  }
};

// The first row of a group has the group's count at the right of its name.
inline constexpr float group_count_width = 48;

// At this width no cell is cut short.
float full_width(const ColumnNeeds& needs);

// In a narrow table a part has a line for its words and one for its numbers, and may have one for its group and note.
int lines_per_row(const ColumnNeeds& needs, float width, bool shows_groups);

// The places in one row of the parts table. Each column is as wide as its contents, as far as there is room. A cell
// that has no line has no width.
struct PartColumns {
  PartColumns(const ColumnNeeds& needs, Rect row, int lines);

  Rect operator[](PartCell cell) const { return cells[static_cast<int>(cell)]; }

  Rect number;
  Rect pieces;
  std::array<Rect, 10> cells;
  Rect remove;

 private:
  void share_line(const ColumnNeeds& needs, Rect line, const std::vector<PartCell>& columns);
};

}  // namespace lowline::ui
