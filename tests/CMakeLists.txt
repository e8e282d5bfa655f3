lowline_need_sources(catch2)
add_library(catch2 STATIC ${catch2_SOURCE_DIR}/extras/catch_amalgamated.cpp)
target_include_directories(catch2 SYSTEM PUBLIC ${catch2_SOURCE_DIR}/extras)
target_compile_options(catch2 PRIVATE -O0)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS core/*.cpp shell/*.cpp support/*.cpp)
add_executable(lowline_tests)
lowline_add_batches(lowline_tests 12 ${sources})
target_link_libraries(lowline_tests PRIVATE lowline_state catch2)
target_compile_options(lowline_tests PRIVATE ${lowline_warnings} -O0)
target_compile_definitions(lowline_tests PRIVATE LOWLINE_ROOT="${PROJECT_SOURCE_DIR}")
# Of equal templates the linker keeps the first. The core's are optimised, so they go before those of the tests.
target_link_options(lowline_tests PRIVATE $<TARGET_OBJECTS:lowline_core>)
target_precompile_headers(lowline_tests PRIVATE <catch_amalgamated.hpp>)

add_test(NAME catch2 COMMAND lowline_tests --order lex)
# Noting the whole stack at each allocation takes a tenth of the time. Run a failing test alone to see those stacks.
set_tests_properties(catch2 PROPERTIES ENVIRONMENT ASAN_OPTIONS=malloc_context_size=2)

add_executable(list_fuzzer fuzz/list_fuzzer.cpp support/iconv_decoder.cpp)
add_executable(link_fuzzer fuzz/link_fuzzer.cpp)
foreach(fuzzer list_fuzzer link_fuzzer)
  target_link_libraries(${fuzzer} PRIVATE lowline_state)
  target_link_options(${fuzzer} PRIVATE -fsanitize=fuzzer)
endforeach()
