#pragma once

#include <array>
#include <optional>
#include <vector>

#include "shell/state/edits.hpp"
#include "shell/ui/geometry.hpp"

namespace lowline::ui {

// What the columns of a job's rows need. It is measured once for each job.
struct ColumnNeeds {
  std::optional<Job> job;
  float number = 0;
  std::array<float, 5> cells{};
  // A class that packs a strip never meets grain or bands.
  bool grain = false;
  bool edges = false;

  void follow(const Job& now);
  float operator[](PartCell cell) const { return cells[static_cast<int>(cell)]; }
};

float parts_table_width(const ColumnNeeds& needs);
// Those that are typed into.
std::vector<PartCell> text_columns(const ColumnNeeds& needs);

// On a phone a part has two lines: its words, and under them its numbers.
int lines_per_row(const ColumnNeeds& needs, float width);

// The places in one row of the parts table. Each column is as wide as its contents, as far as there is room.
struct PartColumns {
  PartColumns(const ColumnNeeds& needs, Rect row);

  Rect operator[](PartCell cell) const { return cells[static_cast<int>(cell)]; }

  Rect number;
  std::array<Rect, 5> cells;
  Rect turn;
  Rect edges;
  Rect remove;
};

}  // namespace lowline::ui
