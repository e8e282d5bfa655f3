# Most of a small file's compile time goes into the standard headers and their templates. So the files of a folder
# are compiled together, as one file that includes them all (a unity build).
#
# CMake's own UNITY_BUILD leaves out every file that has options of its own, and mixes folders.

# Adds the sources to the target, in batches of at most `size` files with the same folder and the same COMPILE_OPTIONS.
function(lowline_add_batches target size)
  foreach(source ${ARGN})
    cmake_path(ABSOLUTE_PATH source NORMALIZE)
    cmake_path(RELATIVE_PATH source BASE_DIRECTORY ${PROJECT_SOURCE_DIR} OUTPUT_VARIABLE path)
    cmake_path(GET path PARENT_PATH folder)
    get_property(options SOURCE ${source} PROPERTY COMPILE_OPTIONS)
    string(MAKE_C_IDENTIFIER "${folder}${options}" group)
    list(APPEND groups ${group})
    list(APPEND paths_of_${group} ${path})
    set(options_of_${group} ${options})
  endforeach()

  list(REMOVE_DUPLICATES groups)
  foreach(group ${groups})
    list(LENGTH paths_of_${group} count)
    math(EXPR last "${count} - 1")
    foreach(first RANGE 0 ${last} ${size})
      list(SUBLIST paths_of_${group} ${first} ${size} lines)
      list(TRANSFORM lines REPLACE ".+" "#include \"\\0\"\n")
      list(JOIN lines "" content)
      set(batch ${CMAKE_CURRENT_BINARY_DIR}/batches/${group}_${first}.cpp)
      file(CONFIGURE OUTPUT ${batch} CONTENT "@content@" @ONLY)
      set_source_files_properties(${batch} PROPERTIES COMPILE_OPTIONS "${options_of_${group}}")
      # A precompiled header serves only code with its own options, though -Os and -Oz count as the same.
      if(NOT "${options_of_${group}}" MATCHES "^(-Os|-Oz)?$")
        set_source_files_properties(${batch} PROPERTIES SKIP_PRECOMPILE_HEADERS ON)
      endif()
      target_sources(${target} PRIVATE ${batch})
    endforeach()
  endforeach()
endfunction()

# Gives the files, and all the files of the folders, these options. A later call overrides an earlier one.
# Usage: lowline_compile_with("-O3" search/fill/beam.cpp service/)
function(lowline_compile_with options)
  foreach(path ${ARGN})
    cmake_path(ABSOLUTE_PATH path)
    if(NOT EXISTS ${path})
      message(FATAL_ERROR "${path} is listed for ${options}, but does not exist")
    endif()
    set(sources ${path})
    if(IS_DIRECTORY ${path})
      file(GLOB_RECURSE sources ${path}/*.cpp)
    endif()
    set_source_files_properties(${sources} PROPERTIES COMPILE_OPTIONS "${options}")
  endforeach()
endfunction()
