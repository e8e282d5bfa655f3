# Builds SDL2 and Dear ImGui for the browser, from their sources.
lowline_need_sources(sdl2)
lowline_need_sources(imgui)

# Only what the page links: a window and its events. web/bindings/sdl_stand_ins.cpp has what stands in for the rest.
set(sdl_sources
  SDL SDL_assert SDL_error SDL_guid SDL_hints SDL_list SDL_log SDL_utils atomic/* cpuinfo/*
  events/SDL_displayevents events/SDL_events events/SDL_gesture events/SDL_keyboard events/SDL_mouse events/SDL_quit
  events/SDL_touch events/SDL_windowevents file/* loadso/dlopen/* render/SDL_render
  stdlib/SDL_crc16 stdlib/SDL_getenv stdlib/SDL_malloc stdlib/SDL_qsort stdlib/SDL_stdlib
  stdlib/SDL_string thread/* thread/generic/* timer/* timer/unix/* video/SDL_blit video/SDL_blit_copy
  video/SDL_blit_slow video/SDL_clipboard video/SDL_egl video/SDL_fillrect video/SDL_pixels video/SDL_rect
  video/SDL_stretch video/SDL_surface video/SDL_video video/emscripten/*)
list(TRANSFORM sdl_sources REPLACE "(.+)" "${sdl2_SOURCE_DIR}/src/\\1.c")
file(GLOB sdl_sources ${sdl_sources})
add_library(sdl2 STATIC ${sdl_sources})
target_include_directories(sdl2 SYSTEM PUBLIC ${sdl2_SOURCE_DIR}/include)
# Emscripten 3.1.6 has no EM_JS_DEPS yet.
file(CONFIGURE OUTPUT sdl_compat.h CONTENT "#include <emscripten.h>\n#ifndef EM_JS_DEPS\n#define EM_JS_DEPS(tag, deps)\n#endif\n")
target_compile_options(sdl2 PRIVATE -Oz -w -include ${CMAKE_CURRENT_BINARY_DIR}/sdl_compat.h)
# ImGui draws through WebGL itself, so SDL's own renderers would be dead weight in the download.
target_compile_definitions(sdl2 PRIVATE SDL_AUDIO_DISABLED SDL_RENDER_DISABLED SDL_LEAN_AND_MEAN=1
  SDL_JOYSTICK_DISABLED SDL_SENSOR_DISABLED eglGetProcAddress=find_gl_function)

set(imgui_sources imgui imgui_draw imgui_tables imgui_widgets backends/imgui_impl_sdl2 backends/imgui_impl_opengl3)
list(TRANSFORM imgui_sources REPLACE "(.+)" "${imgui_SOURCE_DIR}/\\1.cpp")
add_library(imgui STATIC ${imgui_sources})
target_include_directories(imgui SYSTEM PUBLIC ${imgui_SOURCE_DIR} ${imgui_SOURCE_DIR}/backends)
target_compile_definitions(imgui PUBLIC "ImDrawIdx=unsigned int" IMGUI_IMPL_OPENGL_ES3 IMGUI_DEFINE_MATH_OPERATORS
  IMGUI_DISABLE_DEMO_WINDOWS IMGUI_DISABLE_DEBUG_TOOLS IMGUI_DISABLE_FILE_FUNCTIONS IMGUI_USE_WCHAR32)
target_compile_options(imgui PRIVATE -w)
# Only its drawing runs often enough to be worth more than the smallest download.
lowline_compile_with(-Oz ${imgui_SOURCE_DIR}/imgui.cpp ${imgui_SOURCE_DIR}/imgui_widgets.cpp ${imgui_SOURCE_DIR}/imgui_tables.cpp)
target_link_libraries(imgui PUBLIC sdl2)
