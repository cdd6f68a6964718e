# How every CMake route compiles shim/fastm.c. Sets fastm_root, precisions, default_precision and
# options, and defines _fastm_definitions.
get_filename_component(fastm_root "${CMAKE_CURRENT_LIST_DIR}/../../.." ABSOLUTE)

# Sets `result` to the group in `pattern`, so that each fact stays in the one file that holds it.
function(_fastm_read result file pattern)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${fastm_root}/${file}")
  file(READ "${fastm_root}/${file}" text)
  if(NOT text MATCHES "${pattern}")
    message(FATAL_ERROR "libfastm: ${file} has nothing like ${pattern}")
  endif()
  string(REPLACE ", " ";" value "${CMAKE_MATCH_1}")
  set(${result} "${value}" PARENT_SCOPE)
endfunction()
_fastm_read(precisions libfastm/instance/ladder.h "LADDER_TEXT \"([0-9, ]+)")
_fastm_read(default_precision libfastm/instance/ladder.h "#define DEFAULT_PRECISION ([0-9]+)")

# These follow the project's flags, and so win. libfastm/Makemodule.am has the reasons.
set(options -fno-fast-math -ffp-contract=off -fno-builtin -fno-lto -ffunction-sections -fdata-sections)

function(_fastm_require_one_of name)
  if(NOT "${${name}}" IN_LIST ARGN)
    string(REPLACE ";" " " choices "${ARGN}")
    message(FATAL_ERROR "There is no ${name} '${${name}}'; choose one of: ${choices}")
  endif()
endfunction()

# The definitions for the variables <prefix>_PRECISION and <prefix>_FLOAT_PRECISION, of which 0 or
# nothing is the default. Sets `precision` too.
function(_fastm_definitions result prefix)
  set(precision "${${prefix}_PRECISION}")
  if(NOT precision MATCHES "^0?$")
    _fastm_require_one_of(${prefix}_PRECISION ${precisions})
  elseif(${prefix}_REPRODUCIBLE)
    message(FATAL_ERROR "A reproducible build must set ${prefix}_PRECISION, since its bits depend on "
      "it: 14 keeps the bits that the earlier default gave, and 20 is right for new work.")
  else()
    set(precision ${default_precision})
  endif()
  set(precision ${precision} PARENT_SCOPE)
  set(definitions FASTM_PRECISION=${precision})
  if(NOT "${${prefix}_FLOAT_PRECISION}" MATCHES "^0?$")
    list(FILTER precisions INCLUDE REGEX "^[1-7]$")
    _fastm_require_one_of(${prefix}_FLOAT_PRECISION ${precisions})
    list(APPEND definitions FASTM_FLOAT_PRECISION=${${prefix}_FLOAT_PRECISION})
  endif()
  set(${result} ${definitions} PARENT_SCOPE)
endfunction()
