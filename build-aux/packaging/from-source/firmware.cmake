# Firmware often names its CPU on its own targets, or on an interface library, and not in its
# toolchain file. Our targets would then be compiled for the compiler's default CPU, and fault.
include("${CMAKE_CURRENT_LIST_DIR}/../fastm-target.cmake")

# Sets `result` to the first of the users in ARGN if they name a CPU, and else to nothing.
function(_fastm_user_with_the_cpu result)
  set(${result} "" PARENT_SCOPE)
  set(first "")
  foreach(user IN LISTS ARGN)
    _fastm_cpu_of(cpu ${user})
    list(SORT cpu)
    if(first STREQUAL "")
      set(first ${user})
      set(first_cpu "${cpu}")
    elseif(NOT "${cpu}" STREQUAL "${first_cpu}")
      message(FATAL_ERROR "${first} and ${user} link libfastm but name different CPUs. Put flags "
        "that suit both in FASTM_COMPILE_OPTIONS, or add shim/fastm.c to the sources of each instead.")
    endif()
  endforeach()
  if(first_cpu)
    set(${result} ${first} PARENT_SCOPE)
  endif()
endfunction()

function(_fastm_refuse_default_cpu)
  get_property(lacks_cpu GLOBAL PROPERTY _fastm_lacks_cpu)
  if(lacks_cpu)
    message(FATAL_ERROR "libfastm would be compiled for the compiler's default CPU. Put the options "
      "that name yours, such as -mcpu=cortex-m3, in FASTM_COMPILE_OPTIONS.")
  endif()
endfunction()

# Gives our targets, in ARGN, the settings of the programs that link them.
function(_fastm_follow_users was_given_cpu)
  _fastm_users_of(users ${ARGN})
  foreach(user IN LISTS users)
    set_property(TARGET ${ARGN} APPEND PROPERTY COMPILE_DEFINITIONS
      "$<FILTER:$<TARGET_PROPERTY:${user},COMPILE_DEFINITIONS>,INCLUDE,^PICO_[A-Z]+_IN_RAM(=1)?$>")
  endforeach()
  if(was_given_cpu)
    return()
  endif()

  _fastm_user_with_the_cpu(user ${users})
  if(NOT user)
    _fastm_refuse_default_cpu()
    return()
  endif()
  # Those that choose the CPU, and the C library's headers. -mllvm has a second word.
  set(wanted "^(SHELL:)?(-m([^l]|l[^l])|--?specs=|--target=|--sysroot=)")
  _fastm_plain_flags_of(flags ${user})
  list(FILTER flags INCLUDE REGEX "${wanted}")
  # A specs file may be read only once.
  get_property(own_flags GLOBAL PROPERTY _fastm_own_flags)
  list(REMOVE_ITEM flags "" ${own_flags})
  set_property(TARGET ${ARGN} APPEND PROPERTY COMPILE_OPTIONS ${flags}
    "$<FILTER:$<TARGET_PROPERTY:${user},COMPILE_OPTIONS>,INCLUDE,${wanted}>")
endfunction()

# Does nothing unless the project is for bare metal. ARGN is our targets.
function(_fastm_suit_firmware)
  _fastm_project_facts(facts names_cpu)
  if(NOT facts MATCHES "bare metal")
    return()
  endif()
  set(was_given_cpu FALSE)
  if(FASTM_COMPILE_OPTIONS MATCHES "-m(cpu|arch|mcu)=")
    set(was_given_cpu TRUE)
  elseif(NOT names_cpu AND facts MATCHES "system (32-bit Arm|RISC-V|AVR)")
    # Other compilers, such as Xtensa's, are each built for one CPU.
    set_property(GLOBAL PROPERTY _fastm_lacks_cpu TRUE)
  endif()
  separate_arguments(own_flags NATIVE_COMMAND "${CMAKE_C_FLAGS}")
  set_property(GLOBAL PROPERTY _fastm_own_flags ${own_flags})

  _fastm_at_the_end(_fastm_follow_users ${was_given_cpu} ${ARGN})
  if(CMAKE_VERSION VERSION_LESS 3.19)
    _fastm_refuse_default_cpu()
  endif()
endfunction()
