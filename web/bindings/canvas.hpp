#pragma once

#include <cstdint>
#include <functional>
#include <map>
#include <string>

#include "web/bindings/browser_graphics.hpp"
#include "web/bindings/painted_frame.hpp"

struct SDL_Window;
union SDL_Event;

namespace lowline {

// The SDL window and the ImGui context on the page's canvas.
class Canvas {
 public:
  Canvas(const emscripten::val& host, std::string regular_font, std::string strong_font);

  // Returns false when there is no WebGL 2.
  bool open();
  // Runs `draw` inside one ImGui frame. Returns whether input is still waiting.
  bool frame(bool paint, bool large, const std::function<void()>& draw);
  // The browser has given back a context that it had taken away, with nothing in it.
  void restore();
  // A resize clears the canvas, even where its size stays.
  void repaint() { painted_.forget(); }

 private:
  void handle(const SDL_Event& event);
  void follow_fingers(const SDL_Event& event);
  void follow_display(bool large);
  void paint_if_changed();

  emscripten::val host_;
  BrowserGraphics graphics_;
  PaintedFrame painted_;
  std::string regular_font_;
  std::string strong_font_;
  SDL_Window* window_ = nullptr;
  float font_density_ = 0;
  std::map<std::int64_t, ImVec2> fingers_;
};

}  // namespace lowline
