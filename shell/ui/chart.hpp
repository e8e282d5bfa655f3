#pragma once

#include <cmath>
#include <optional>
#include <string>
#include <vector>

#include "shell/ui/geometry.hpp"

namespace lowline::ui {

struct Series {
  std::string name;
  ImU32 colour = 0;
  std::vector<double> values;
};

// Lines over the whole numbers from 0.
struct Chart {
  std::string title;
  std::vector<Series> series;
  // By x: whether the column is shaded.
  std::vector<bool> shaded;
  int last_x = 1;
  int marked_x = 0;
  std::string x_name;
  // The values are shares, shown in percent.
  bool shares = true;
  bool from_zero = false;
};

// Round values that span a range.
struct Axis {
  Axis(double least, double most, int about_ticks, double least_step);

  float share(double value) const { return static_cast<float>((value - low) / (high - low)); }
  int ticks() const { return static_cast<int>(std::lround((high - low) / step)) + 1; }
  double tick(int index) const { return low + index * step; }

  double low;
  double high;
  double step;
};

// The legend gives the values under the pointer, or else at the mark. Returns the x that was clicked.
std::optional<int> draw_chart(Rect rect, const Chart& chart);

}  // namespace lowline::ui
