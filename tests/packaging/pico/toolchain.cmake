include("${CMAKE_CURRENT_LIST_DIR}/../../../examples/firmware/cortex-m3.cmake")
set(CMAKE_SYSTEM_NAME PICO)
list(APPEND CMAKE_MODULE_PATH "${CMAKE_CURRENT_LIST_DIR}")
