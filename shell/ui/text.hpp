#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "shell/ui/fonts.hpp"
#include "shell/ui/geometry.hpp"

namespace lowline::ui {

enum class Align : std::uint8_t { left, centre, right };

struct TextStyle {
  Face face = Face::body;
  // 0 is the theme's ink.
  ImU32 colour = 0;
  Align align = Align::left;
};

// Small and quiet.
TextStyle caption(Align align = Align::left);

float text_width(std::string_view text, Face face = Face::body);
float line_height(Face face = Face::body);
std::vector<std::string_view> wrap(std::string_view text, Face face, float width);

// One line in the middle of the rectangle's height, cut short if it is too long. Screen readers are not told.
void draw_text(Rect rect, std::string_view text, TextStyle style = {});

}  // namespace lowline::ui
