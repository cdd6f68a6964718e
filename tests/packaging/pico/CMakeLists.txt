# Firmware on an SDK that, like the Pico's, redirects mathematics and arithmetic with --wrap. As in
# that SDK's README, the version is one in which link options do not pass through a static library.
cmake_minimum_required(VERSION 3.13)
project(wrapped C)
set(FASTM_PRECISION 3)
add_subdirectory("${FASTM_SOURCE}" fastm)

add_library(sdk INTERFACE)
target_sources(sdk INTERFACE "${CMAKE_CURRENT_SOURCE_DIR}/sdk.c")
set(wraps --wrap=sinf --wrap=cos --wrap=tanf --wrap=cbrtf --wrap=sqrt --wrap=__aeabi_fmul)
if(IS_ANOTHER_SDK)
  string(JOIN , wraps ${wraps})
endif()
list(TRANSFORM wraps PREPEND LINKER:)
target_link_options(sdk INTERFACE ${wraps})

add_executable(without application.c)
target_link_libraries(without PRIVATE sdk m)

add_executable(direct application.c)
target_link_libraries(direct PRIVATE sdk m fastm::fastm)
target_compile_definitions(direct PRIVATE ${DEFINITIONS})

add_executable(root root.c)
target_link_libraries(root PRIVATE sdk m fastm::extra)

add_library(wave STATIC application.c)
target_link_libraries(wave PRIVATE fastm::extra fastm::soft_float)
add_executable(through_a_library)
target_link_libraries(through_a_library PRIVATE sdk m wave)
