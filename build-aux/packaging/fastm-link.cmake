# What makes every caller of a standard name get ours, whether that is installed or built from source.
include("${CMAKE_CURRENT_LIST_DIR}/fastm-functions.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/fastm-users.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/fastm-wrap.cmake")

# `file` is that of `target`. Link options come before every library, so it wins even where `m` is
# listed first. It is also kept where only another library calls it.
function(_fastm_link_first target file)
  get_target_property(type ${target} TYPE)
  if(type STREQUAL "SHARED_LIBRARY")
    set(option "SHELL:-Wl,--push-state,--no-as-needed \"${file}\" -Wl,--pop-state")
  elseif(APPLE)
    set(option "SHELL:-Xlinker -force_load -Xlinker \"${file}\"")
  elseif(MSVC OR CMAKE_C_SIMULATE_ID STREQUAL "MSVC")
    set(option "LINKER:-WHOLEARCHIVE:${file}")
  else()
    set(option "SHELL:-Wl,--whole-archive \"${file}\" -Wl,--no-whole-archive")
  endif()
  set_property(TARGET ${target} PROPERTY INTERFACE_LINK_OPTIONS "${option}")
  set_property(GLOBAL PROPERTY _fastm_option_of_${target} "${option}")
  _fastm_at_the_end(_fastm_give_option_to_users ${target})
endfunction()

# In a project that requires a CMake before 3.17, link options do not pass through a static library's
# PRIVATE dependencies (policy CMP0099). CMake drops an option that a target gets twice.
function(_fastm_give_option_to_users target)
  get_property(option GLOBAL PROPERTY _fastm_option_of_${target})
  _fastm_users_of(users ${target})
  set_property(TARGET ${users} APPEND PROPERTY LINK_OPTIONS "${option}")
endfunction()

# Makes `target` serve the standard names of `family`. `headers` is the folder of fastm.h.
function(_fastm_serve_names target file headers family anchor)
  _fastm_link_first(${target} "${file}")
  set_property(GLOBAL PROPERTY _fastm_is_reproducible "${fastm_REPRODUCIBLE}")
  if(FASTM_OVERRIDE_WRAP OR (NOT DEFINED FASTM_OVERRIDE_WRAP AND CMAKE_SYSTEM_NAME STREQUAL "PICO"))
    _fastm_override_wrap(${target} ${family} ${anchor})
  endif()

  set(options "")
  if(fastm_REPRODUCIBLE)
    _fastm_no_folding(options ${family})
    _fastm_for_this_driver(options)
  endif()
  if(family STREQUAL "EXTRA")
    set_property(TARGET ${target} PROPERTY INTERFACE_COMPILE_DEFINITIONS FASTM_EXTRA)
    # Their <math.h> would send some calls elsewhere. As a system folder, the overlay would come after
    # the one that picolibc's specs name.
    if(MINGW)
      list(APPEND options -D__CRT__NO_INLINE)
    elseif(NOT WIN32 AND NOT CMAKE_SYSTEM_NAME MATCHES "^(Linux|Darwin)$")
      list(APPEND options "-I${headers}/fastm/overlay")
    endif()
  endif()
  list(TRANSFORM options REPLACE "^(.+)$" "$<BUILD_INTERFACE:$<$<COMPILE_LANGUAGE:C,CXX>:\\1>>")
  set_property(TARGET ${target} PROPERTY INTERFACE_COMPILE_OPTIONS ${options})
endfunction()

# clang-cl takes GCC's options only behind a prefix. `name` is that of a list of them.
macro(_fastm_for_this_driver name)
  if(MSVC)
    list(TRANSFORM ${name} PREPEND -clang:)
  endif()
endmacro()
