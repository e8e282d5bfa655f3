#pragma once

#include <emscripten/val.h>

#include <string>
#include <vector>

#include "shell/ui/graphics.hpp"

namespace lowline {

// Textures through WebGL, and text through web/page/lettering.ts.
class BrowserGraphics : public ui::Graphics {
 public:
  explicit BrowserGraphics(emscripten::val host) : host_(std::move(host)) {}

  ImTextureID make_texture(int width, int height, const void* rgba) override;
  void release_texture(ImTextureID texture) override;
  float measure_text(const std::string& text, float size, bool strong) override;
  ImTextureID render_text(const std::string& text, float size, bool strong, int width, int height) override;

  // After a frame is painted. Returns whether there were any.
  bool delete_released();

 private:
  emscripten::val host_;
  std::vector<unsigned> released_;
};

}  // namespace lowline
