#pragma once

#include <imgui.h>

#include <cstdint>
#include <string>

namespace lowline::ui {

// `slide` and `sentence` are read from the back row, and `measure` from across a workshop. The last has only ASCII,
// which keeps the atlas small.
enum class Face : std::uint8_t { caption, body, slide, strong, title, sentence, measure };

// Fills ImGui's atlas for the display's density. The files must outlive it.
void load_fonts(std::string& regular, std::string& strong);

const ImFont& font_of(Face face);

}  // namespace lowline::ui
