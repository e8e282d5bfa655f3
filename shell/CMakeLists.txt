if(EMSCRIPTEN)
  # For the smallest download, but for what runs once a piece or a letter.
  lowline_compile_with(-Oz page.cpp panels/ state/ ui/)
  lowline_compile_with(-Os panels/drawing/lettering.cpp panels/drawing/sheet_drawing.cpp
    panels/drawing/sheet_raster.cpp ui/paint.cpp ui/text.cpp)
endif()

# The state builds without ImGui, so that Catch2 can test it natively.
file(GLOB_RECURSE state_sources CONFIGURE_DEPENDS state/*.cpp)
add_library(lowline_state STATIC)
lowline_add_batches(lowline_state 12 ${state_sources})
target_precompile_headers(lowline_state PRIVATE ${PROJECT_SOURCE_DIR}/scripts/cmake/precompiled.hpp)
target_link_libraries(lowline_state PUBLIC lowline::core)
target_compile_options(lowline_state PRIVATE ${lowline_warnings})

if(EMSCRIPTEN)
  # Nothing here asks an object for its type, and the name of each lambda's type would be in the download.
  target_compile_options(lowline_state PRIVATE -fno-rtti)
endif()

# Example jobs and lesson texts are compiled in, as entries of a table.
file(GLOB_RECURSE texts CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR}/assets
  ${PROJECT_SOURCE_DIR}/assets/*.csv ${PROJECT_SOURCE_DIR}/assets/*.txt)
foreach(name ${texts})
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/assets/${name})
  file(READ ${PROJECT_SOURCE_DIR}/assets/${name} text)
  string(APPEND asset_table "{\"${name}\", R\"asset(${text})asset\"},\n")
endforeach()
file(CONFIGURE OUTPUT asset_table.inc CONTENT "@asset_table@" @ONLY)
target_include_directories(lowline_state PRIVATE ${CMAKE_CURRENT_BINARY_DIR})

if(EMSCRIPTEN)
  file(GLOB drawing_sources CONFIGURE_DEPENDS *.cpp ui/*.cpp panels/*.cpp panels/*/*.cpp)
  add_library(lowline_shell STATIC)
  # Small batches, so that a change to one panel is soon compiled.
  lowline_add_batches(lowline_shell 4 ${drawing_sources})
  target_precompile_headers(lowline_shell PRIVATE ${PROJECT_SOURCE_DIR}/scripts/cmake/precompiled.hpp
    panels/panels.hpp ui/mirror.hpp ui/prose.hpp ui/widgets.hpp)
  target_link_libraries(lowline_shell PUBLIC lowline_state imgui)
  # Drawing throws nothing that is caught, and what a panel asks for later is done by the state, which does clean up.
  # So the panels need no code to unwind their own frames.
  target_compile_options(lowline_shell PRIVATE ${lowline_warnings} -fno-rtti -fignore-exceptions)
endif()
