# The Zephyr module. Zephyr compiles its libraries for the board's CPU, and links them whole, ahead
# of the C library.
if(NOT CONFIG_FASTM)
  return()
endif()
include("${CMAKE_CURRENT_LIST_DIR}/../build-aux/packaging/from-source/kconfig.cmake")

if(CONFIG_FASTM_EXTRA AND CONFIG_MINIMAL_LIBC)
  message(FATAL_ERROR "CONFIG_FASTM_EXTRA needs picolibc or newlib: Zephyr links the minimal C "
    "library whole, and that has a sqrt of its own")
endif()
if(CONFIG_FASTM_IN_RAM AND (CONFIG_SOC_FAMILY_ESP32 OR CONFIG_SOC_FAMILY_ESPRESSIF_ESP32))
  message(FATAL_ERROR "CONFIG_FASTM_IN_RAM cannot serve an ESP32 under Zephyr, which has no one section "
    "for code and tables. Turn it off, and name libfastm.a in the IRAM and DRAM parts of a linker script")
endif()
# Elsewhere, without XIP all code is in RAM already.
if(CONFIG_FASTM_IN_RAM AND CONFIG_XIP)
  if(NOT CONFIG_ARCH_HAS_RAMFUNC_SUPPORT)
    message(FATAL_ERROR "CONFIG_FASTM_IN_RAM needs the section .ramfunc, which this architecture "
      "lacks. Use zephyr_code_relocate(LIBRARY fastm LOCATION RAM) instead")
  endif()
  list(APPEND definitions FASTM_SECTION=.ramfunc)
endif()

zephyr_library_named(fastm)
zephyr_library_sources("${fastm_root}/shim/fastm.c")
zephyr_library_compile_definitions(${definitions})
zephyr_library_compile_options(${options})
zephyr_include_directories("${fastm_root}/libfastm/include" "${overlay}")
zephyr_compile_options(${options_for_callers})
