#include "shell/ui/foreign_text.hpp"

#include <map>
#include <string>
#include <utility>

#include "core/support/utf8.hpp"
#include "shell/ui/graphics.hpp"
#include "shell/ui/paint.hpp"
#include "shell/ui/theme.hpp"

namespace lowline::ui {

namespace {

struct Line {
  float width = 0;
  ImTextureID texture = nullptr;
};
std::map<std::pair<Face, std::string>, Line> known_lines;

// ImGui sizes a font by its line, and browsers by its em.
float em_of(Face face) { return font_of(face).FontSize * 0.826F; }

Line& line_of(std::string_view text, Face face) {
  constexpr std::size_t most_lines = 4'000;
  if (known_lines.size() > most_lines) forget_foreign_text();
  const auto [entry, added] = known_lines.try_emplace({face, std::string(text)});
  if (added) entry->second.width = graphics->measure_text(on_one_line(text), em_of(face), face >= Face::strong);
  return entry->second;
}

}  // namespace

bool is_foreign(std::string_view text) {
  while (!text.empty()) {
    const char32_t character = take_character(text);
    if (character > 0x7E && font_of(Face::body).FindGlyphNoFallback(character) == nullptr) return true;
  }
  return false;
}

float foreign_width(std::string_view text, Face face) { return line_of(text, face).width; }

void draw_foreign(ImVec2 at, std::string_view text, Face face, ImU32 colour) {
  Line& line = line_of(text, face);
  const float density = display().density;
  const int width = static_cast<int>(line.width * density) + 2;
  const int height = static_cast<int>(font_of(face).FontSize * 1.4F * density);
  if (line.texture == nullptr) {
    line.texture = graphics->render_text(on_one_line(text), em_of(face) * density, face >= Face::strong, width, height);
  }
  const ImVec2 size(width / density, height / density);
  const ImVec2 corner(snap(at.x), snap(at.y - size.y / 2));
  pen().AddImage(line.texture, corner, corner + size, {0, 0}, {1, 1}, colour);
}

void forget_foreign_text() {
  for (const auto& [key, line] : known_lines) {
    if (line.texture != nullptr) graphics->release_texture(line.texture);
  }
  known_lines.clear();
}

}  // namespace lowline::ui
