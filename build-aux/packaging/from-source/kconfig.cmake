# Turns the choices in Kconfig into `definitions` and `options` for shim/fastm.c, and
# `options_for_callers`. The overlay mends the C library's <math.h>.
include("${CMAKE_CURRENT_LIST_DIR}/options.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/../fastm-functions.cmake")

_fastm_definitions(definitions CONFIG_FASTM)
# The project's choice of warnings, and its -Werror, are for its own code.
list(APPEND options -w)
set(families TRIG)
if(CONFIG_FASTM_EXTRA)
  list(APPEND definitions FASTM_EXTRA)
  set(families "TRIG|EXTRA")
endif()
if(CONFIG_FASTM_SOFT_FLOAT)
  list(APPEND definitions FASTM_SOFT_FLOAT)
endif()
set(options_for_callers "")
set(overlay "${fastm_root}/libfastm/include/fastm/overlay")
if(CONFIG_FASTM_REPRODUCIBLE)
  list(APPEND definitions FASTM_REPRODUCIBLE=1)
  _fastm_no_folding(options_for_callers "${families}")
endif()
