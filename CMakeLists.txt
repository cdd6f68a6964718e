# For add_subdirectory and FetchContent: the installed package's targets, as static libraries. Only
# what a project links is compiled. docs/installing.md has the options.
#
# In ESP-IDF's folder of components this is one of those. COMPONENT_DIR is another folder if a
# component adds this one as a plain CMake project.
get_filename_component(_fastm_component "${COMPONENT_DIR}" REALPATH)
get_filename_component(_fastm_folder "${CMAKE_CURRENT_LIST_DIR}" REALPATH)
if(ESP_PLATFORM AND COMPONENT_DIR AND _fastm_component STREQUAL _fastm_folder)
  include("${CMAKE_CURRENT_LIST_DIR}/build-aux/packaging/from-source/esp-idf.cmake")
  return()
endif()

cmake_minimum_required(VERSION 3.13...3.25)
include(build-aux/packaging/from-source/options.cmake)
_fastm_read(version configure.ac "AC_INIT\\(.libfastm., .([0-9.]+)")

project(libfastm VERSION ${version} LANGUAGES C)
if(NOT CMAKE_C_COMPILER_ID MATCHES "GNU|Clang|IntelLLVM")
  message(FATAL_ERROR "libfastm needs GCC or clang. In Visual Studio, choose the toolset ClangCL.")
endif()
include(build-aux/packaging/fastm-link.cmake)
include(build-aux/packaging/from-source/firmware.cmake)

# A plain variable of the parent project wins over the cache.
function(_fastm_option name default help)
  if(NOT DEFINED ${name})
    set(${name} "${default}" CACHE STRING "${help}")
  endif()
endfunction()
_fastm_option(FASTM_PRECISION "" "Digits of the standard names and of fastm_sin, if not ${default_precision}")
_fastm_option(FASTM_FLOAT_PRECISION "" "Digits of the float functions alone, if they differ")
_fastm_option(FASTM_REPRODUCIBLE OFF "ON, or a version, for the same bits on every machine")
_fastm_option(FASTM_SECTION "" "A section for firmware's code and tables, such as .itcm")
_fastm_option(FASTM_COMPILE_OPTIONS "" "A list of further compiler options for libfastm alone")

set(definitions FASTM_CONTRACTION_IS_OFF)
set(reproducible 0)
if(FASTM_REPRODUCIBLE)
  string(TOUPPER "${FASTM_REPRODUCIBLE}" reproducible)
  string(REGEX REPLACE "^(ON|YES|Y|TRUE)$" 1 reproducible "${reproducible}")
  if(NOT reproducible STREQUAL 1)
    _fastm_require_one_of(FASTM_REPRODUCIBLE OFF ON 1)
  endif()
  list(APPEND definitions FASTM_REPRODUCIBLE=${reproducible})
endif()
_fastm_definitions(configured FASTM)
if(FASTM_SECTION)
  list(APPEND definitions FASTM_SECTION=${FASTM_SECTION})
endif()
set(fastm_REPRODUCIBLE ${reproducible} CACHE INTERNAL "")
set(fastm_VERSION ${version} CACHE INTERNAL "")
set(fastm_PRECISION ${precision} CACHE INTERNAL "")

# Nobody steps through sin, so a debug build keeps its speed and size.
get_directory_property(inherited COMPILE_OPTIONS)
string(JOIN " " flags "" ${CMAKE_C_COMPILER_ARG1} ${CMAKE_C_FLAGS} ${inherited} ${FASTM_COMPILE_OPTIONS})
_fastm_for_this_driver(options)
if(NOT flags MATCHES " [-/]O[123sz]( |$)")
  list(APPEND options $<$<OR:$<CONFIG:Debug>,$<CONFIG:>>:-O2>)
endif()
if(CMAKE_SOURCE_DIR STREQUAL PROJECT_SOURCE_DIR)
  set(when_built "")
  install(CODE [[message(FATAL_ERROR "Install libfastm with configure and make install")]])
else()
  set(when_built EXCLUDE_FROM_ALL)
  # The project's choice of warnings, and its -Werror, are for its own code.
  list(APPEND options -w)
endif()

set(headers "${PROJECT_SOURCE_DIR}/libfastm/include")

# The part of `source` that the definitions in ARGN select.
function(_fastm_add_library target type source)
  add_library(${target} ${type} ${when_built} ${source})
  target_compile_definitions(${target} PRIVATE ${definitions} ${ARGN})
  target_compile_options(${target} PRIVATE ${options} ${FASTM_COMPILE_OPTIONS})
  target_include_directories(${target} SYSTEM INTERFACE "$<BUILD_INTERFACE:${headers}>")
  set_target_properties(${target} PROPERTIES
    C_STANDARD 11 C_EXTENSIONS ON INTERPROCEDURAL_OPTIMIZATION OFF UNITY_BUILD OFF)
  # For plugins. UNIX alone would not do: the Pico SDK sets it.
  get_property(has_shared_libraries GLOBAL PROPERTY TARGET_SUPPORTS_SHARED_LIBS)
  if(UNIX AND has_shared_libraries)
    set_target_properties(${target} PROPERTIES POSITION_INDEPENDENT_CODE ON)
  endif()
endfunction()

_fastm_add_library(fastm STATIC shim/fastm.c ${configured} FASTM_NO_EXPLICIT_NAMES)
add_library(fastm::fastm ALIAS fastm)
_fastm_serve_names(fastm $<TARGET_FILE:fastm> "${headers}" TRIG fastm_standard_names)

_fastm_add_library(fastm-extra STATIC shim/fastm.c ${configured} FASTM_NO_EXPLICIT_NAMES FASTM_ONLY_EXTRA)
add_library(fastm::extra ALIAS fastm-extra)
_fastm_serve_names(fastm-extra $<TARGET_FILE:fastm-extra> "${headers}" EXTRA fastm_extra_names)
target_link_libraries(fastm-extra INTERFACE fastm)

# Unless float has a precision of its own, the configured functions serve as one of the named.
_fastm_add_library(fastm-core STATIC shim/fastm.c ${configured} FASTM_NO_STANDARD_NAMES)
add_library(fastm::core ALIAS fastm-core)
if(FASTM_FLOAT_PRECISION AND NOT FASTM_FLOAT_PRECISION EQUAL precision)
  target_compile_definitions(fastm-core PRIVATE FASTM_NO_NAMED_PRECISION)
else()
  list(REMOVE_ITEM precisions ${precision})
endif()
foreach(precision IN LISTS precisions)
  _fastm_add_library(fastm-p${precision} OBJECT shim/fastm.c FASTM_PRECISION=${precision} FASTM_TAG=_p${precision})
  target_sources(fastm-core PRIVATE $<TARGET_OBJECTS:fastm-p${precision}>)
endforeach()

_fastm_add_library(fastm-soft-float STATIC shim/soft_float.c)
add_library(fastm::soft_float ALIAS fastm-soft-float)
_fastm_link_first(fastm-soft-float $<TARGET_FILE:fastm-soft-float>)

get_directory_property(targets BUILDSYSTEM_TARGETS)
_fastm_suit_firmware(${targets})
