# One program, built natively and as WebAssembly, so that the two can be timed side by side.
set(support ${PROJECT_SOURCE_DIR}/tests/support)
add_executable(speed speed.cpp ${support}/plain_evolution.cpp ${support}/plain_skyline.cpp)
target_link_libraries(speed PRIVATE lowline::core)
target_compile_options(speed PRIVATE ${lowline_warnings})
if(EMSCRIPTEN)
  set_target_properties(speed PROPERTIES EXCLUDE_FROM_ALL ON SUFFIX .cjs)
  target_compile_options(speed PRIVATE -O3)
  target_link_options(speed PRIVATE -Os -fwasm-exceptions -msimd128 -sUSE_SDL=0 -sALLOW_MEMORY_GROWTH -sSINGLE_FILE
    -sWASM_BIGINT -sEXIT_RUNTIME)
endif()
