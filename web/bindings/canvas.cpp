#include "web/bindings/canvas.hpp"

#include <GLES3/gl3.h>
#include <SDL.h>
#include <imgui_impl_opengl3.h>
#include <imgui_impl_sdl2.h>
#include <imgui_internal.h>

#include <algorithm>
#include <cmath>
#include <utility>

#include "shell/panels/drawing/sheet_raster.hpp"
#include "shell/ui/foreign_text.hpp"
#include "shell/ui/theme.hpp"

namespace lowline {

Canvas::Canvas(const emscripten::val& host, std::string regular_font, std::string strong_font)
    : host_(host), graphics_(host), regular_font_(std::move(regular_font)), strong_font_(std::move(strong_font)) {}

bool Canvas::open() {
  // The canvas never has the focus, so SDL takes no keys from the browser or from the mirror's fields.
  SDL_SetHint(SDL_HINT_EMSCRIPTEN_KEYBOARD_ELEMENT, "#canvas");
  SDL_SetHint(SDL_HINT_EMSCRIPTEN_ASYNCIFY, "0");
  if (SDL_VideoInit(nullptr) != 0) return false;
  SDL_GL_SetAttribute(SDL_GL_CONTEXT_PROFILE_MASK, SDL_GL_CONTEXT_PROFILE_ES);
  SDL_GL_SetAttribute(SDL_GL_CONTEXT_MAJOR_VERSION, 3);
  SDL_GL_SetAttribute(SDL_GL_CONTEXT_MINOR_VERSION, 0);
  SDL_GL_SetAttribute(SDL_GL_DEPTH_SIZE, 0);
  window_ =
      SDL_CreateWindow("Lowline", 0, 0, 1280, 800, SDL_WINDOW_OPENGL | SDL_WINDOW_RESIZABLE | SDL_WINDOW_ALLOW_HIGHDPI);
  SDL_GLContext context = window_ == nullptr ? nullptr : SDL_GL_CreateContext(window_);
  if (context == nullptr) return false;

  ImGui::CreateContext();
  ImGui::GetIO().IniFilename = nullptr;
  ImGui::GetIO().ConfigFlags |= ImGuiConfigFlags_NoMouseCursorChange;
  ImGui_ImplSDL2_InitForOpenGL(window_, context);
  ImGui_ImplOpenGL3_Init("#version 300 es");
  ui::graphics = &graphics_;
  const auto wake = [](void* host, SDL_Event* event) {
    if (event->type != SDL_POLLSENTINEL) static_cast<emscripten::val*>(host)->call<void>("wake");
    return 0;
  };
  SDL_AddEventWatch(wake, &host_);
  return true;
}

void Canvas::restore() {
  ImGui_ImplOpenGL3_DestroyDeviceObjects();
  ui::forget_rasters();
  font_density_ = 0;
}

void Canvas::handle(const SDL_Event& event) {
  follow_fingers(event);
  if (event.type == SDL_MOUSEMOTION) {
    // ImGui works in the page's own pixels, which are larger in a presentation.
    ImGui::GetIO().AddMousePosEvent(event.motion.x / ui::display().zoom, event.motion.y / ui::display().zoom);
  } else {
    ImGui_ImplSDL2_ProcessEvent(&event);
  }
}

void Canvas::follow_fingers(const SDL_Event& event) {
  if (event.type == SDL_FINGERUP) fingers_.erase(event.tfinger.fingerId);
  if (event.type != SDL_FINGERDOWN && event.type != SDL_FINGERMOTION) return;
  const auto spread = [&] {
    return fingers_.size() == 2 ? std::sqrt(ImLengthSqr(fingers_.begin()->second - fingers_.rbegin()->second)) : 0;
  };
  const float before = spread();
  fingers_[event.tfinger.fingerId] = ImVec2(event.tfinger.x, event.tfinger.y) * ImGui::GetIO().DisplaySize;
  if (before > 0 && spread() > 0) ui::display().pinch *= spread() / before;
}

void Canvas::follow_display(bool large) {
  ImGuiIO& io = ImGui::GetIO();
  ui::Display& display = ui::display();
  // In quarters, so that dragging the window's edge does not load the fonts at every pixel.
  const float room = std::floor(std::min(io.DisplaySize.x / 640, io.DisplaySize.y / 500) * 4) / 4;
  display.zoom = large ? std::clamp(room, 1.F, 2.5F) : 1;
  display.density = emscripten::val::global("devicePixelRatio").as<float>() * display.zoom;
  int width = 0;
  int height = 0;
  SDL_GL_GetDrawableSize(window_, &width, &height);
  // The hundredth of a pixel keeps the backend from rounding the viewport down.
  io.DisplaySize = ImVec2(width + 0.01F, height + 0.01F) / display.density;
  io.DisplayFramebufferScale = {display.density, display.density};
  if (std::exchange(font_density_, display.density) == display.density) return;
  painted_.forget();
  ui::forget_foreign_text();
  ImGui_ImplOpenGL3_DestroyDeviceObjects();
  ui::load_fonts(regular_font_, strong_font_);
}

void Canvas::paint_if_changed() {
  if (painted_.take(*ImGui::GetDrawData(), ui::theme().page)) {
    const ImVec4 colour = ImGui::ColorConvertU32ToFloat4(ui::theme().page);
    glClearColor(colour.x, colour.y, colour.z, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    ImGui_ImplOpenGL3_RenderDrawData(ImGui::GetDrawData());
  }
  // The number of a deleted texture may come back with another picture.
  if (graphics_.delete_released()) painted_.forget();
}

bool Canvas::frame(bool paint, bool large, const std::function<void()>& draw) {
  ui::display().pinch = 1;
  ui::display().painting = paint;
  for (SDL_Event event; SDL_PollEvent(&event) != 0;) handle(event);
  ImGui_ImplSDL2_NewFrame();
  follow_display(large);
  ImGui_ImplOpenGL3_NewFrame();
  ImGui::NewFrame();
  draw();
  ImGui::Render();
  if (paint) paint_if_changed();
  return !GImGui->InputEventsQueue.empty();
}

}  // namespace lowline
