if(EMSCRIPTEN)
  # What runs once for a job or an export is built for the smallest download.
  file(GLOB words_and_links CONFIGURE_DEPENDS formats/*.cpp genetic/*_story.cpp)
  lowline_compile_with(-Oz editing/ experiments/ formats/exports/ formats/links/ service/ workshop/ ${words_and_links}
    genetic/ancestry.cpp genetic/repair_exercise.cpp model/banding.cpp model/matching.cpp model/unplaced.cpp)

  # What the list reader does for every cell, and the JSON writer for every number.
  lowline_compile_with(-O2
    formats/exports/json.cpp
    formats/lists/decode.cpp
    formats/lists/fold.cpp
    formats/lists/measure.cpp
    formats/lists/rows.cpp
    formats/lists/words/cells.cpp
    formats/lists/words/tokens.cpp
    formats/lists/words/vocabulary.cpp
    support/utf8.cpp)

  # The inner loops are built for speed. All else is built for size.
  lowline_compile_with(-O3
    editing/rules.cpp
    genetic/bottom_left.cpp
    genetic/breeding.cpp
    genetic/control_solver.cpp
    genetic/evolution.cpp
    genetic/fast_front_line.cpp
    genetic/front_line.cpp
    genetic/history.cpp
    genetic/offspring.cpp
    genetic/origin.cpp
    genetic/placing.cpp
    genetic/pmx.cpp
    search/bars/bar_knapsack.cpp
    search/bars/bar_programme.cpp
    search/bars/bar_refill.cpp
    search/columns/simplex.cpp
    search/defects/defect_search.cpp
    search/defects/placed_tree.cpp
    search/fill/beam.cpp
    search/fill/blocks.cpp
    search/fill/cut_sheet.cpp
    search/fill/pattern_table.cpp
    search/fill/row_knapsack.cpp
    search/fill/ruin_recreate.cpp
    search/sheets/two_stage_table.cpp
    search/strip/best_fit.cpp
    search/strip/exact_search.cpp
    search/strip/hole_filling.cpp
    search/strip/order_placer.cpp
    search/strip/order_search.cpp)
elseif(LOWLINE_TESTS)
  # Only the code under the fuzzers reports its coverage to them.
  lowline_compile_with("-fsanitize=fuzzer-no-link;-fno-sanitize-coverage=trace-cmp" formats/ model/)
  # Tracing every comparison helps to guess the numbers in a link. In text it only slows; a dictionary gives the words.
  lowline_compile_with(-fsanitize=fuzzer-no-link formats/link.cpp formats/links/)
endif()

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(lowline_core STATIC)
lowline_add_batches(lowline_core 12 ${sources})
add_library(lowline::core ALIAS lowline_core)
target_include_directories(lowline_core PUBLIC ${PROJECT_SOURCE_DIR})
target_compile_features(lowline_core PUBLIC cxx_std_20)
# Fused multiply-adds would make a seeded run differ between processors.
target_compile_options(lowline_core PRIVATE ${lowline_warnings} -ffp-contract=off)
target_precompile_headers(lowline_core PRIVATE ${PROJECT_SOURCE_DIR}/scripts/cmake/precompiled.hpp)
