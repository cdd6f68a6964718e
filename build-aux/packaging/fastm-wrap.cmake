# An SDK that links with --wrap=sinf sends every call to its own __wrap_sinf. This takes the calls
# back, and leaves the rest of the SDK's mathematics in use.

# The RP2350's coprocessor has a faster sqrt than ours.
function(_fastm_names_to_take result family)
  _fastm_standard_names(names ${family} "STRONG|FINITE")
  get_property(is_reproducible GLOBAL PROPERTY _fastm_is_reproducible)
  if(PICO_PLATFORM MATCHES "^rp2350" AND NOT is_reproducible)
    list(REMOVE_ITEM names sqrt)
  endif()
  set(${result} ${names} PARENT_SCOPE)
endfunction()

# `target` holds the names of `family`. A reference to `anchor` takes them from its archive.
function(_fastm_override_wrap target family anchor)
  # A definition on the command line wins over the SDK's. As a library, the flag passes through static
  # libraries in any CMake.
  _fastm_names_to_take(names ${family})
  list(TRANSFORM names REPLACE "^(.+)$" "--defsym=__wrap_\\1=fastm_shim_\\1")
  string(JOIN , flag -Wl -u ${anchor} ${names})
  _fastm_unless_unwrapped(flag ${family} "${flag}")
  set_property(TARGET ${target} APPEND PROPERTY INTERFACE_LINK_LIBRARIES "${flag}")
  _fastm_at_the_end(_fastm_unwrap_users ${target} ${family})
endfunction()

function(_fastm_unless_unwrapped result family option)
  set(${result} "$<$<NOT:$<BOOL:$<TARGET_PROPERTY:_fastm_unwrapped_${family}>>>:${option}>" PARENT_SCOPE)
endfunction()

# lld keeps every function that a --defsym names. So where the SDK has an option for each name, as
# the Pico's has, the programs that link `target` go without those options instead.
function(_fastm_unwrap_users target family)
  _fastm_names_to_take(names ${family})
  list(JOIN names "|" names)
  _fastm_unless_unwrapped(conditional ${family} "\\0")
  _fastm_targets_under(targets "${CMAKE_SOURCE_DIR}")
  set(is_found FALSE)
  foreach(owner IN LISTS targets)
    get_property(before TARGET ${owner} PROPERTY INTERFACE_LINK_OPTIONS)
    set(options "${before}")
    list(TRANSFORM options REPLACE "^LINKER:--wrap=(${names})$" "${conditional}")
    if(NOT "${options}" STREQUAL "${before}")
      set_property(TARGET ${owner} PROPERTY INTERFACE_LINK_OPTIONS "${options}")
      set(is_found TRUE)
    endif()
  endforeach()
  _fastm_users_of(users ${target})
  set_property(TARGET ${users} PROPERTY _fastm_unwrapped_${family} ${is_found})
endfunction()
