set(link_options --bind --no-entry -sMODULARIZE -sMAXIMUM_MEMORY=2GB -sFILESYSTEM=0 -sDYNAMIC_EXECUTION=0)
# From Emscripten 6 on, a module ignores the bytes that it is handed unless they are named here.
list(APPEND link_options -sINCOMING_MODULE_JS_API=wasmBinary,canvas)
# Emscripten 3.1.6 gives 5 MB of stack, and later versions 64 KB. They still know the old name of the setting.
list(APPEND link_options -sTOTAL_STACK=5MB)

foreach(module core reader searcher writer)
  add_executable(${module} bindings/${module}_bindings.cpp)
  target_link_libraries(${module} PRIVATE lowline::core)
  target_compile_options(${module} PRIVATE ${lowline_warnings})
  # It is always handed its bytes, so the build for workers serves Node too.
  target_link_options(${module} PRIVATE ${link_options} -sENVIRONMENT=web,worker)
endforeach()

add_executable(ui bindings/ui_bindings.cpp bindings/browser_platform.cpp bindings/browser_graphics.cpp
  bindings/canvas.cpp bindings/painted_frame.cpp bindings/sdl_stand_ins.cpp)
target_link_libraries(ui PRIVATE lowline_shell)
target_compile_options(ui PRIVATE ${lowline_warnings})
target_link_options(ui PRIVATE ${link_options} -Oz -sENVIRONMENT=web -sMIN_WEBGL_VERSION=2 -sMAX_WEBGL_VERSION=2
  -sEXPORTED_FUNCTIONS=_malloc,_free)
