# Firmware that names its CPU only on an interface library, after it has added libfastm.
cmake_minimum_required(VERSION 3.13)
project(target_cpu C)
set(FASTM_PRECISION 3)
add_subdirectory("${FASTM_SOURCE}" fastm)

add_library(board INTERFACE)
target_compile_options(board INTERFACE "$<$<COMPILE_LANGUAGE:C>:${CPU}>" -mthumb --specs=picolibc.specs -O2)
target_link_options(board INTERFACE ${CPU} -mthumb --specs=picolibc.specs)

add_executable(firmware.elf ../calls.c)
target_link_libraries(firmware.elf PRIVATE fastm::extra fastm::soft_float board m)

if(SECOND_CPU)
  add_executable(second.elf ../calls.c)
  target_compile_options(second.elf PRIVATE ${SECOND_CPU})
  target_link_libraries(second.elf PRIVATE fastm::fastm)
endif()
