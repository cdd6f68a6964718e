# The ESP-IDF component. IDF reads this twice: first as a script that has no configuration and ends
# at idf_component_register.
set(fragments "")
if(NOT CMAKE_BUILD_EARLY_EXPANSION)
  include("${CMAKE_CURRENT_LIST_DIR}/kconfig.cmake")
  # Instruction RAM allows only whole words to be read on some chips, so one section would not do.
  # This scheme puts the code there, and the tables in data RAM.
  if(CONFIG_FASTM_IN_RAM)
    # The C library's way to errno is in flash, and in an interrupt it leads to some task's.
    list(APPEND definitions FASTM_NO_ERRNO)
    set(fragments "${CMAKE_CURRENT_BINARY_DIR}/in-ram.lf")
    file(WRITE "${fragments}"
      "[mapping:fastm]\narchive: lib${COMPONENT_NAME}.a\nentries:\n    * (noflash)\n")
  endif()
endif()

# WHOLE_ARCHIVE defines every name before the linker searches the C library.
idf_component_register(SRCS "${COMPONENT_DIR}/shim/fastm.c" INCLUDE_DIRS "${COMPONENT_DIR}/libfastm/include"
  LDFRAGMENTS ${fragments} WHOLE_ARCHIVE)
target_compile_definitions(${COMPONENT_LIB} PRIVATE ${definitions})
target_compile_options(${COMPONENT_LIB} PRIVATE ${options})
if(CONFIG_FASTM_EXTRA)
  list(APPEND options_for_callers "-I${overlay}")
endif()
foreach(option IN LISTS options_for_callers)
  idf_build_set_property(COMPILE_OPTIONS ${option} APPEND)
endforeach()
