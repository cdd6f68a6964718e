# The functions' names, from the one list. An installation has a copy of it beside this file.
set(_fastm_list "${CMAKE_CURRENT_LIST_DIR}/function_list.h")
if(NOT EXISTS "${_fastm_list}")
  set(_fastm_list "${CMAKE_CURRENT_LIST_DIR}/../../libfastm/instance/function_list.h")
endif()
file(STRINGS "${_fastm_list}" _fastm_rows REGEX "^ *ROW\\(")
# A row ends in a backslash, which would escape the separator after it.
string(REGEX MATCHALL "ROW\\([^)]*" _fastm_rows "${_fastm_rows}")
set_property(GLOBAL PROPERTY _fastm_rows "${_fastm_rows}")

# The standard names, in double and float, of the rows that match every pattern in ARGN.
function(_fastm_standard_names result)
  get_property(rows GLOBAL PROPERTY _fastm_rows)
  list(FILTER rows EXCLUDE REGEX ", UNNAMED,")
  foreach(pattern IN LISTS ARGN)
    list(FILTER rows INCLUDE REGEX ", (${pattern}),")
  endforeach()
  list(TRANSFORM rows REPLACE "^ROW\\(([a-z0-9]+),.*" "\\1;\\1f")
  set(${result} ${rows} PARENT_SCOPE)
endfunction()

# What a reproducible build needs in its callers: an optimiser would work out sin(0.5) itself, to
# other bits. `families` is a pattern.
function(_fastm_no_folding result families)
  _fastm_standard_names(names "${families}")
  list(TRANSFORM names PREPEND -fno-builtin-)
  set(${result} ${names} PARENT_SCOPE)
endfunction()
