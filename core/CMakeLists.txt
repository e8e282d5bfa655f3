file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(lowline_core STATIC ${sources})
add_library(lowline::core ALIAS lowline_core)
target_include_directories(lowline_core PUBLIC ${PROJECT_SOURCE_DIR})
target_compile_features(lowline_core PUBLIC cxx_std_20)
# Fused multiply-adds would make a seeded run differ between processors.
target_compile_options(lowline_core PRIVATE ${lowline_warnings} -ffp-contract=off)

if(EMSCRIPTEN)
  list(FILTER sources INCLUDE REGEX "/core/(genetic|strip|sheets)/")
  set_source_files_properties(${sources} PROPERTIES COMPILE_OPTIONS -O3)
endif()
