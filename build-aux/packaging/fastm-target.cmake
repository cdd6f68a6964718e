# What the project is compiled for. The compiler is asked, because CMAKE_SYSTEM_PROCESSOR is whatever
# a toolchain file says, and a compiler may have any name.
set_property(GLOBAL PROPERTY _fastm_facts_header "${CMAKE_CURRENT_LIST_DIR}/target-facts.h")

# Sets `facts` to the lines of target-facts.h under this folder's flags and those in ARGN, or to
# nothing if the compiler does not say. Sets `names_cpu` to whether any of those flags names a CPU.
function(_fastm_project_facts facts names_cpu)
  set(${facts} "" PARENT_SCOPE)
  if(CMAKE_C_COMPILER_LOADED)
    set(language C)
  elseif(CMAKE_CXX_COMPILER_LOADED)
    set(language CXX)
  else()
    return()
  endif()

  string(TOUPPER "${CMAKE_BUILD_TYPE}" configuration)
  separate_arguments(flags NATIVE_COMMAND "${CMAKE_${language}_COMPILER_ARG1} \
    ${CMAKE_${language}_FLAGS} ${CMAKE_${language}_FLAGS_${configuration}}")
  get_directory_property(options COMPILE_OPTIONS)
  string(REGEX MATCH "-m(cpu|arch|mcu)=" cpu "${flags};${options};${ARGN}")
  set(${names_cpu} "${cpu}" PARENT_SCOPE)

  list(FILTER options INCLUDE REGEX "^(-m|--target=)[^$>]*$")
  if(CMAKE_${language}_COMPILER_TARGET AND CMAKE_${language}_COMPILER_ID MATCHES "Clang")
    list(APPEND options "--target=${CMAKE_${language}_COMPILER_TARGET}")
  endif()
  get_property(header GLOBAL PROPERTY _fastm_facts_header)
  execute_process(COMMAND "${CMAKE_${language}_COMPILER}" ${flags} ${options} ${ARGN} -E -P "${header}"
    OUTPUT_VARIABLE output RESULT_VARIABLE status ERROR_QUIET)
  if(status EQUAL 0)
    set(${facts} "${output}" PARENT_SCOPE)
  endif()
endfunction()

# Sets `result` to why a library with `library_facts` cannot serve this project, with the further
# flags in ARGN, or to nothing.
function(_fastm_find_mismatch result library_facts)
  set(${result} "" PARENT_SCOPE)
  _fastm_project_facts(project_facts names_cpu ${ARGN})
  if(NOT project_facts)
    return()
  endif()

  # Firmware may name its CPU on its targets alone. Until then, only the compiler's kind is known.
  set(kinds system)
  if(names_cpu OR project_facts MATCHES "Linux")
    list(APPEND kinds abi needs)
  endif()
  foreach(kind IN LISTS kinds)
    string(REGEX MATCHALL "\"${kind} [^\"]*" facts "${library_facts}")
    foreach(fact IN LISTS facts)
      string(FIND "${project_facts}" "${fact}\"" position)
      if(position EQUAL -1)
        string(REPLACE "\"${kind} " "" fact "${fact}")
        set(${result} "built for ${fact}, unlike this project" PARENT_SCOPE)
        return()
      endif()
    endforeach()
  endforeach()
endfunction()
