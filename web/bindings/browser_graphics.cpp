#include "web/bindings/browser_graphics.hpp"

#include <GLES3/gl3.h>

#include "web/bindings/bytes.hpp"

namespace lowline {

ImTextureID BrowserGraphics::make_texture(int width, int height, const void* rgba) {
  GLuint texture = 0;
  glGenTextures(1, &texture);
  glBindTexture(GL_TEXTURE_2D, texture);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
  glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, width, height, 0, GL_RGBA, GL_UNSIGNED_BYTE, rgba);
  // NOLINTNEXTLINE(performance-no-int-to-ptr): this is how ImGui holds a texture's number.
  return reinterpret_cast<ImTextureID>(std::uintptr_t{texture});
}

void BrowserGraphics::release_texture(ImTextureID texture) {
  released_.push_back(reinterpret_cast<std::uintptr_t>(texture));
}

bool BrowserGraphics::delete_released() {
  if (released_.empty()) return false;
  glDeleteTextures(static_cast<int>(released_.size()), released_.data());
  released_.clear();
  return true;
}

float BrowserGraphics::measure_text(const std::string& text, float size, bool strong) {
  return host_.call<float>("measureText", text, size, strong);
}

ImTextureID BrowserGraphics::render_text(const std::string& text, float size, bool strong, int width, int height) {
  return make_texture(
      width, height,
      from_js_bytes(host_.call<emscripten::val>("renderText", text, size, strong, width, height)).data());
}

}  // namespace lowline
