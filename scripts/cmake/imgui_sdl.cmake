# Builds SDL2 and Dear ImGui for the browser, from their sources.
lowline_need_sources(sdl2)
lowline_need_sources(imgui)

set(sdl_folders . atomic audio audio/disk audio/dummy audio/emscripten cpuinfo events file filesystem/emscripten
  haptic haptic/dummy joystick joystick/emscripten locale locale/emscripten misc misc/emscripten loadso/dlopen
  power power/emscripten render render/opengles2 render/software sensor sensor/dummy stdlib thread thread/generic
  timer timer/unix video video/emscripten video/yuv2rgb)
list(TRANSFORM sdl_folders REPLACE "(.+)" "${sdl2_SOURCE_DIR}/src/\\1/*.c")
file(GLOB sdl_sources ${sdl_folders})
add_library(sdl2 STATIC ${sdl_sources})
target_include_directories(sdl2 SYSTEM PUBLIC ${sdl2_SOURCE_DIR}/include)
# Emscripten 3.1.6 has no EM_JS_DEPS yet.
file(CONFIGURE OUTPUT sdl_compat.h CONTENT "#include <emscripten.h>\n#ifndef EM_JS_DEPS\n#define EM_JS_DEPS(tag, deps)\n#endif\n")
target_compile_options(sdl2 PRIVATE -w -include ${CMAKE_CURRENT_BINARY_DIR}/sdl_compat.h)
# ImGui draws through WebGL itself, so SDL's own renderers would be dead weight in the download.
target_compile_definitions(sdl2 PRIVATE SDL_RENDER_DISABLED SDL_LEAN_AND_MEAN=1)

set(imgui_sources imgui imgui_draw imgui_tables imgui_widgets backends/imgui_impl_sdl2 backends/imgui_impl_opengl3)
list(TRANSFORM imgui_sources REPLACE "(.+)" "${imgui_SOURCE_DIR}/\\1.cpp")
add_library(imgui STATIC ${imgui_sources})
target_include_directories(imgui SYSTEM PUBLIC ${imgui_SOURCE_DIR} ${imgui_SOURCE_DIR}/backends)
target_compile_definitions(imgui PUBLIC "ImDrawIdx=unsigned int" IMGUI_IMPL_OPENGL_ES3 IMGUI_DEFINE_MATH_OPERATORS
  IMGUI_DISABLE_DEMO_WINDOWS IMGUI_DISABLE_DEBUG_TOOLS IMGUI_DISABLE_FILE_FUNCTIONS IMGUI_USE_WCHAR32)
target_link_libraries(imgui PUBLIC sdl2)
