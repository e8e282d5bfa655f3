#pragma once

#include <imgui.h>

#include <string>

namespace lowline::ui {

// What drawing needs from the browser beyond ImGui: textures, and text in scripts that the bundled font lacks.
class Graphics {
 public:
  virtual ~Graphics() = default;

  virtual ImTextureID make_texture(int width, int height, const void* rgba) = 0;
  // It lasts to the end of the frame.
  virtual void release_texture(ImTextureID texture) = 0;

  // `size` is the font's, in pixels.
  virtual float measure_text(const std::string& text, float size, bool strong) = 0;
  // White, on one line, centred in the height.
  virtual ImTextureID render_text(const std::string& text, float size, bool strong, int width, int height) = 0;
};

// Set before the first frame.
inline Graphics* graphics = nullptr;

}  // namespace lowline::ui
