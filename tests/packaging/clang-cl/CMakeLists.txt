# A Windows program that is built with Microsoft's style of options.
cmake_minimum_required(VERSION 3.15)
project(app C)
set(FASTM_PRECISION 3)
set(FASTM_REPRODUCIBLE ON)
add_subdirectory("${FASTM_SOURCE}" fastm)

file(WRITE "${CMAKE_BINARY_DIR}/main.c" "float sinf(float); int _fltused; int main(void) { return sinf(1) < 0; }")
add_executable(app "${CMAKE_BINARY_DIR}/main.c")
target_compile_options(app PRIVATE -WX)
target_link_libraries(app PRIVATE fastm::fastm)
