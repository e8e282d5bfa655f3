#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "core/model/job.hpp"

// Drawing in millimetres, for pages that are printed.
namespace lowline::paper {

// It is measured from the top left.
struct Rect {
  double x = 0;
  double y = 0;
  double width = 0;
  double height = 0;

  double middle_x() const { return x + width / 2; }
  double middle_y() const { return y + height / 2; }
};

// To a hundredth.
std::string number(double value);
// "#77aadd"
std::string colour_text(std::uint32_t colour);

// Half way to white, which saves ink and keeps the text clear in black and white.
inline std::uint32_t tint_of(std::uint32_t colour) { return (colour >> 1U & 0x7F7F7FU) + 0x808080U; }

// `attributes` is markup.
std::string rectangle(const Rect& rect, std::string_view attributes);
std::string line(double x1, double y1, double x2, double y2, std::string_view attributes);
std::string svg(double width, double height, std::string_view content);

// A part with its width across, its bands as thick edges and its grain as an arrow, in a square of this side.
std::string part_sketch(const Job& job, int part, std::uint32_t colour, double side);

}  // namespace lowline::paper
