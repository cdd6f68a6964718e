# What makes every caller of a standard name get ours, whether that is installed or built from source.
include("${CMAKE_CURRENT_LIST_DIR}/fastm-functions.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/fastm-users.cmake")

# `file` is that of `target`, which holds the names of `family`. A reference to `anchor` takes them
# from firmware's archive.
function(_fastm_link_first target file family anchor)
  # Link options come before every library, so the shim wins even where `m` is listed first. It is
  # also kept where only another library calls it.
  get_target_property(type ${target} TYPE)
  if(type STREQUAL "SHARED_LIBRARY")
    set(option "SHELL:-Wl,--push-state,--no-as-needed \"${file}\" -Wl,--pop-state")
  elseif(APPLE)
    set(option "SHELL:-Xlinker -force_load -Xlinker \"${file}\"")
  else()
    set(option "SHELL:-Wl,--whole-archive \"${file}\" -Wl,--no-whole-archive")
  endif()
  set_property(TARGET ${target} PROPERTY INTERFACE_LINK_OPTIONS "${option}")
  set_property(GLOBAL PROPERTY _fastm_option_of_${target} "${option}")
  _fastm_at_the_end(_fastm_give_option_to_users ${target})

  # --wrap=sinf sends every call to __wrap_sinf. No option undoes that, but a definition on the
  # command line wins over the SDK's own, and leaves the rest of its object in use. As a library,
  # the flag passes through static libraries in any CMake.
  if(FASTM_OVERRIDE_WRAP OR (NOT DEFINED FASTM_OVERRIDE_WRAP AND CMAKE_SYSTEM_NAME STREQUAL "PICO"))
    _fastm_standard_names(names ${family} "STRONG|FINITE")
    list(TRANSFORM names REPLACE "^(.+)$" "--defsym=__wrap_\\1=fastm_shim_\\1")
    string(JOIN , flag -Wl -u ${anchor} ${names})
    set_property(TARGET ${target} APPEND PROPERTY INTERFACE_LINK_LIBRARIES "${flag}")
  endif()

  if(fastm_REPRODUCIBLE)
    _fastm_no_folding(options ${family})
    list(TRANSFORM options REPLACE "^(.+)$" "$<$<COMPILE_LANGUAGE:C,CXX>:\\1>")
    set_property(TARGET ${target} PROPERTY INTERFACE_COMPILE_OPTIONS ${options})
  endif()
endfunction()

# In a project that requires a CMake before 3.17, link options do not pass through a static library's
# PRIVATE dependencies (policy CMP0099). CMake drops an option that a target gets twice.
function(_fastm_give_option_to_users target)
  get_property(option GLOBAL PROPERTY _fastm_option_of_${target})
  _fastm_users_of(users ${target})
  set_property(TARGET ${users} APPEND PROPERTY LINK_OPTIONS "${option}")
endfunction()
