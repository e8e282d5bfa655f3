// Small stand-ins for parts of SDL and Emscripten that would be in every download, and that the page never uses.

#include <GLES3/gl3.h>
#include <SDL.h>

#include <string_view>

// SDL looks these three up by name. Emscripten's own way to do that would bring all 270 functions of OpenGL along.
extern "C" void* find_gl_function(const char* name) {
  const std::string_view sought = name;
  if (sought == "glGetString") return reinterpret_cast<void*>(glGetString);
  if (sought == "glGetStringi") return reinterpret_cast<void*>(glGetStringi);
  if (sought == "glGetIntegerv") return reinterpret_cast<void*>(glGetIntegerv);
  return nullptr;
}

// ImGui's backend links these, though it calls them only when game controllers are turned on.
SDL_GameController* SDL_GameControllerOpen(int /*joystick_index*/) { return nullptr; }
Uint8 SDL_GameControllerGetButton(SDL_GameController* /*gamecontroller*/, SDL_GameControllerButton /*button*/) {
  return 0;
}
Sint16 SDL_GameControllerGetAxis(SDL_GameController* /*gamecontroller*/, SDL_GameControllerAxis /*axis*/) { return 0; }
