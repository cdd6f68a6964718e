# A user's project that builds libfastm from a git URL, under flags of its own that would break it.
cmake_minimum_required(VERSION 3.14)
project(parent C)
set(CMAKE_C_STANDARD 99)
set(CMAKE_UNITY_BUILD ON)
add_compile_options(-ffast-math -Wall -Wpadded -Werror)

set(FASTM_PRECISION 12)
set(FASTM_FLOAT_PRECISION 5)
include(FetchContent)
FetchContent_Declare(fastm GIT_REPOSITORY "${URL}" GIT_TAG main)
FetchContent_MakeAvailable(fastm)
file(WRITE "${CMAKE_BINARY_DIR}/variables" "${fastm_VERSION} ${fastm_PRECISION}")

set_directory_properties(PROPERTIES COMPILE_OPTIONS -fno-builtin COMPILE_DEFINITIONS _GNU_SOURCE)
set(CMAKE_UNITY_BUILD OFF)

add_executable(standard_only standard_only.c)
target_link_libraries(standard_only PRIVATE m fastm::fastm)

add_library(caller SHARED EXCLUDE_FROM_ALL whose.c)
target_link_libraries(caller PRIVATE fastm::core m)
add_executable(with_shim EXCLUDE_FROM_ALL whose_main.c)
target_link_libraries(with_shim PRIVATE m fastm::fastm caller)
add_executable(core_only EXCLUDE_FROM_ALL whose_main.c)
target_link_libraries(core_only PRIVATE caller)

add_executable(precisions EXCLUDE_FROM_ALL precisions.c)
target_link_libraries(precisions PRIVATE fastm::core fastm::fastm)

add_library(plugin MODULE EXCLUDE_FROM_ALL plugin.c)
target_link_libraries(plugin PRIVATE fastm::extra)

# Before policy CMP0099, a static library does not pass link options on.
add_library(wave STATIC EXCLUDE_FROM_ALL standard_only.c)
target_link_libraries(wave PRIVATE fastm::fastm)
file(TOUCH "${CMAKE_BINARY_DIR}/empty.c")
add_executable(through_a_library EXCLUDE_FROM_ALL "${CMAKE_BINARY_DIR}/empty.c")
target_link_libraries(through_a_library PRIVATE -Wl,--no-as-needed m wave)
