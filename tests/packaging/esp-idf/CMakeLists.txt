# The shape of an ESP-IDF build for the ESP32-C3: a component is a folder that registers a library,
# and the link has every component and then the C library.
cmake_minimum_required(VERSION 3.16)
project(idf C)
include("${CONFIGURATION}")
set(ESP_PLATFORM 1)
add_library(build_properties INTERFACE)
add_compile_options(-Og -Wall -Wextra -Werror
  "$<TARGET_PROPERTY:build_properties,INTERFACE_COMPILE_OPTIONS>")

function(idf_build_set_property property value append)
  set_property(TARGET build_properties ${append} PROPERTY INTERFACE_${property} ${value})
endfunction()
function(idf_component_register)
  cmake_parse_arguments(given WHOLE_ARCHIVE "" "SRCS;INCLUDE_DIRS;LDFRAGMENTS" ${ARGN})
  add_library(${COMPONENT_NAME} STATIC ${given_SRCS})
  target_include_directories(${COMPONENT_NAME} PUBLIC ${given_INCLUDE_DIRS})
  set(COMPONENT_LIB ${COMPONENT_NAME} PARENT_SCOPE)
  if(given_WHOLE_ARCHIVE)
    set_property(GLOBAL PROPERTY components -Wl,--whole-archive ${COMPONENT_NAME} -Wl,--no-whole-archive)
  else()
    set_property(GLOBAL PROPERTY components ${COMPONENT_NAME})
  endif()
  file(WRITE "${CMAKE_BINARY_DIR}/fragments" "${given_LDFRAGMENTS}")
endfunction()

set(COMPONENT_NAME libfastm)
add_subdirectory("${COMPONENT_DIR}" component)

add_library(main STATIC ../calls.c)
file(TOUCH "${CMAKE_BINARY_DIR}/empty.c")
add_executable(idf.elf "${CMAKE_BINARY_DIR}/empty.c")
get_property(components GLOBAL PROPERTY components)
target_link_libraries(idf.elf ${components} main m)
