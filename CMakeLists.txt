cmake_minimum_required(VERSION 3.25)
project(lowline VERSION 0.1.0 LANGUAGES C CXX)

option(LOWLINE_TESTS "Build the native tests, with sanitizers" OFF)

if(PROJECT_IS_TOP_LEVEL)
  set(CMAKE_CXX_STANDARD 20)
  set(CMAKE_CXX_EXTENSIONS OFF)
  set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
  # No file is a C++ module, and looking for them would read each file twice.
  set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
  set(lowline_warnings -Wall -Wextra -Wshadow -Wno-sign-compare -Wno-missing-field-initializers)
  # A warning that a newer Emscripten has learnt should not keep anyone from building the page.
  if(NOT EMSCRIPTEN OR EMSCRIPTEN_VERSION VERSION_LESS_EQUAL 4.0.9)
    list(APPEND lowline_warnings -Werror)
  endif()
endif()

if(EMSCRIPTEN AND PROJECT_IS_TOP_LEVEL)
  # The page's download is small because only the searches are optimised for speed.
  set(CMAKE_C_FLAGS_RELEASE "-Os -DNDEBUG")
  set(CMAKE_CXX_FLAGS_RELEASE "-Os -DNDEBUG")
  # With -Os, Emscripten would also turn all inlining off, even in files that ask for -O3.
  add_compile_options(-sINLINING_LIMIT=0 -sUSE_SDL=0 "$<$<COMPILE_LANGUAGE:CXX>:-fwasm-exceptions;-msimd128>")
  add_link_options(-Os -fwasm-exceptions -msimd128 -sUSE_SDL=0 -sALLOW_MEMORY_GROWTH)
  # From Emscripten 4 on this is the default, and from 6 on naming it gives a warning.
  if(EMSCRIPTEN_VERSION VERSION_LESS 4)
    add_link_options(-sWASM_BIGINT)
  endif()
elseif(LOWLINE_TESTS)
  add_compile_options(-O1 -gline-tables-only -fsanitize=address,undefined -fno-sanitize-recover=all)
  add_compile_definitions(_GLIBCXX_ASSERTIONS LOWLINE_CHECK_INVARIANTS)
  add_link_options(-fsanitize=address,undefined -fuse-ld=lld)
endif()

include(scripts/cmake/batches.cmake)
add_subdirectory(core)

if(PROJECT_IS_TOP_LEVEL AND (EMSCRIPTEN OR LOWLINE_TESTS))
  include(scripts/cmake/sources.cmake)
  add_subdirectory(shell)
  if(EMSCRIPTEN)
    include(scripts/cmake/imgui_sdl.cmake)
    add_subdirectory(web)
  else()
    enable_testing()
    add_subdirectory(tests)
  endif()
endif()

if(PROJECT_IS_TOP_LEVEL)
  add_subdirectory(scripts/benchmarks)
endif()
