file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(lowline_core STATIC ${sources})
add_library(lowline::core ALIAS lowline_core)
target_include_directories(lowline_core PUBLIC ${PROJECT_SOURCE_DIR})
target_compile_features(lowline_core PUBLIC cxx_std_20)
# Fused multiply-adds would make a seeded run differ between processors.
target_compile_options(lowline_core PRIVATE ${lowline_warnings} -ffp-contract=off)

if(EMSCRIPTEN)
  # What runs once for a job or an export is built for the smallest download.
  set(cold ${sources})
  list(FILTER cold INCLUDE REGEX "/core/(experiments|service|workshop|editing|formats/(exports|links))/")
  set_source_files_properties(${cold} PROPERTIES COMPILE_OPTIONS -Oz)

  # What the list reader does for every cell, and the JSON writer for every number.
  set(per_cell decode fold measure size_text vocabulary rows cells material_words count_text)
  list(TRANSFORM per_cell REPLACE ".+" "formats/lists/\\0.cpp")
  set_source_files_properties(${per_cell} support/utf8.cpp formats/exports/json.cpp PROPERTIES COMPILE_OPTIONS -O2)

  # The inner loops. All else is built for size.
  set(hot front_line evolution offspring breeding pmx origin placing bottom_left history
    beam order_placer order_search exact_search best_fit ruin_recreate cut_sheet blocks row_knapsack pattern_table simplex editing/rules)
  list(JOIN hot "|" hot)
  list(FILTER sources INCLUDE REGEX "[/_](${hot})\\.cpp$")
  set_source_files_properties(${sources} PROPERTIES COMPILE_OPTIONS -O3)
endif()
