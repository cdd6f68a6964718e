# A user's project that walks into both traps: it lists m first, and only its library calls sin.
cmake_minimum_required(VERSION 3.13)
project(consumer C)
find_package(fastm ${WANTED} REQUIRED)
find_package(fastm REQUIRED COMPONENTS fastm core extra ${MORE_COMPONENTS} OPTIONAL_COMPONENTS absent)
add_compile_definitions(_GNU_SOURCE)
add_compile_options(-fno-builtin)
add_link_options(-Wl,--as-needed)

add_library(caller whose.c)
target_link_libraries(caller PRIVATE fastm::core m)

add_executable(with_shim whose_main.c)
target_link_libraries(with_shim PRIVATE m fastm::fastm caller)

# CMake takes pkg-config's flags apart, and puts them in an order of its own.
find_package(PkgConfig REQUIRED)
pkg_check_modules(FASTM REQUIRED IMPORTED_TARGET fastm)
add_executable(with_pkg_config whose_main.c)
target_link_libraries(with_pkg_config PRIVATE m PkgConfig::FASTM caller)

add_executable(core_only whose_main.c)
target_link_libraries(core_only PRIVATE caller)

add_executable(with_extra calls.c)
target_link_libraries(with_extra PRIVATE m fastm::extra)

add_library(plugin MODULE plugin.c)
target_link_libraries(plugin PRIVATE m fastm::fastm)
