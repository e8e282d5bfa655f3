#include "shell/ui/fonts.hpp"

#include <array>
#include <string>
#include <utility>

#include "shell/ui/theme.hpp"

namespace lowline::ui {

void load_fonts(std::string& regular, std::string& strong) {
  // These must match the ranges in scripts/lib/fonts.ts.
  static constexpr std::array<ImWchar, 11> ranges{0x20,   0x7E,   0xA0,   0x17F,  0x2013, 0x2026,
                                                  0x2190, 0x2193, 0x2212, 0x2212, 0};
  ImFontAtlas& atlas = *ImGui::GetIO().Fonts;
  atlas.Clear();
  ImFontConfig config;
  config.FontDataOwnedByAtlas = false;
  config.RasterizerDensity = display().density;
  config.OversampleH = display().density < 2 ? 3 : 1;
  config.RasterizerMultiply = display().density < 2 ? 1.15F : 1;
  // These follow the order of Face.
  for (const auto& [file, size] :
       {std::pair(&regular, 14.F), {&regular, 16.F}, {&regular, 21.F}, {&strong, 16.F}, {&strong, 21.F}}) {
    atlas.AddFontFromMemoryTTF(file->data(), static_cast<int>(file->size()), size, &config, ranges.data());
  }
  config.OversampleH = 1;
  atlas.AddFontFromMemoryTTF(strong.data(), static_cast<int>(strong.size()), 27, &config, ranges.data());
  static constexpr std::array<ImWchar, 3> ascii{0x20, 0x7E, 0};
  atlas.AddFontFromMemoryTTF(strong.data(), static_cast<int>(strong.size()), 60, &config, ascii.data());
}

const ImFont& font_of(Face face) { return *ImGui::GetIO().Fonts->Fonts[static_cast<int>(face)]; }

}  // namespace lowline::ui
