# The same firmware with CMake, from libfastm's sources, its single file, or an installation:
#   cmake -B build -DCMAKE_TOOLCHAIN_FILE=cortex-m3.cmake -DFASTM_SOURCE=../..
#   cmake -B build -DCMAKE_TOOLCHAIN_FILE=cortex-m3.cmake -DFASTM_AMALGAMATION=path/to/amalgamation
#   cmake -B build -DCMAKE_TOOLCHAIN_FILE=cortex-m3.cmake -DCMAKE_PREFIX_PATH=/opt/fastm-m3
cmake_minimum_required(VERSION 3.13)
project(firmware C)
set(FASTM_SOURCE "" CACHE PATH "A clone of libfastm")
set(FASTM_AMALGAMATION "" CACHE PATH "The folder that holds fastm.c")

add_executable(firmware.elf main.c)
if(FASTM_SOURCE)
  set(FASTM_FLOAT_PRECISION 5)
  add_subdirectory("${FASTM_SOURCE}" fastm)
  target_link_libraries(firmware.elf PRIVATE fastm::fastm)
elseif(FASTM_AMALGAMATION)
  target_sources(firmware.elf PRIVATE "${FASTM_AMALGAMATION}/fastm.c")
  target_compile_definitions(firmware.elf PRIVATE FASTM_FLOAT_PRECISION=5)
else()
  find_package(fastm REQUIRED)
  target_link_libraries(firmware.elf PRIVATE fastm::fastm)
endif()
target_link_libraries(firmware.elf PRIVATE m)
