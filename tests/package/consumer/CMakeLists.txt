cmake_minimum_required(VERSION 3.25)
project(consumer CXX)

include(FetchContent)
FetchContent_Declare(lowline GIT_REPOSITORY ${LOWLINE_REPOSITORY} GIT_TAG ${LOWLINE_COMMIT})
FetchContent_MakeAvailable(lowline)

add_executable(consumer main.cpp)
target_link_libraries(consumer PRIVATE lowline::core)
