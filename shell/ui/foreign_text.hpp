#pragma once

#include <string_view>

#include "shell/ui/fonts.hpp"

namespace lowline::ui {

// Text with characters that the bundled font lacks. The browser draws each line whole, so scripts that join their
// letters or run from right to left come out as they should.

bool is_foreign(std::string_view text);
float foreign_width(std::string_view text, Face face);
// `at` is the left end of the line's middle.
void draw_foreign(ImVec2 at, std::string_view text, Face face, ImU32 colour);
// After a change of density, or the loss of all textures.
void forget_foreign_text();

}  // namespace lowline::ui
