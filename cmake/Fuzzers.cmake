# How a libFuzzer target is declared, inside this project or outside it. The code under test gets
# its sanitizers and -fsanitize=fuzzer-no-link from the build's own flags.

set(BREPBENCH_FUZZING_ENGINE -fsanitize=fuzzer
    CACHE STRING "The linker flags or the library that give a fuzz target its main()")

# Sets <result> to a clause that says which runtime library the flag lacks and how to get it, or to
# nothing if a program links with the flag.
function(brepbench_find_missing_runtime result flag)
  string(MAKE_C_IDENTIFIER "BREPBENCH_LINKS${flag}" links)
  if(NOT ${links})
    # Only success is remembered, so that installing the runtime is enough.
    set(text "extern \"C\" int LLVMFuzzerTestOneInput() { return 0; }\n")
    if(NOT flag MATCHES fuzzer)
      set(text "int main() {}\n")
    endif()
    try_compile(does_link SOURCE_FROM_VAR runtime.cpp text LINK_OPTIONS ${flag} NO_CACHE)
    set(${links} ${does_link} CACHE INTERNAL "")
  endif()
  string(REGEX MATCH "^[0-9]+" major "${CMAKE_CXX_COMPILER_VERSION}")
  set(advice "It needs clang.")
  if(CMAKE_CXX_COMPILER_ID STREQUAL Clang)
    set(advice "On Debian and Ubuntu, install libclang-rt-${major}-dev.")
  elseif(NOT flag MATCHES fuzzer)
    set(advice "On Debian and Ubuntu, install libgcc-${major}-dev.")
  endif()
  set(${result} "" PARENT_SCOPE)
  if(NOT ${links})
    set(${result} "the compiler's runtime library for ${flag} is missing. ${advice}" PARENT_SCOPE)
  endif()
endfunction()

# Sets <result> to whether a libFuzzer target can be built. If not, it says why <target> is left out.
function(brepbench_can_fuzz result target)
  set(${result} FALSE PARENT_SCOPE)
  if(NOT CMAKE_CXX_COMPILER_ID STREQUAL Clang)
    message(STATUS "${target} is left out, because libFuzzer needs clang")
    return()
  endif()
  brepbench_find_missing_runtime(missing -fsanitize=fuzzer,address,undefined)
  if(missing)
    message(WARNING "The libFuzzer target ${target} is left out, because ${missing}")
    return()
  endif()
  set(${result} TRUE PARENT_SCOPE)
endfunction()

# brepbench_add_fuzzer(<target> <domain> <registry>...)
#
# Declares the program fuzzers/<target>, which plays operator sequences of the domain on the
# registry's structures.
function(brepbench_add_fuzzer target domain)
  string(MAKE_C_IDENTIFIER ${domain} id)
  set(source ${CMAKE_CURRENT_BINARY_DIR}/${target}.cpp)
  configure_file(${CMAKE_CURRENT_FUNCTION_LIST_DIR}/fuzzer.cpp.in ${source} @ONLY)
  brepbench_add_fuzzer_program(${target} ${source} brepbench::fuzz ${ARGN})
endfunction()

# The program around a source that defines LLVMFuzzerTestOneInput. The target `fuzzers` builds all.
function(brepbench_add_fuzzer_program target source)
  if(BREPBENCH_FUZZING_ENGINE STREQUAL -fsanitize=fuzzer)
    brepbench_find_missing_runtime(missing -fsanitize=fuzzer)
    if(missing)
      message(FATAL_ERROR "The libFuzzer target ${target} cannot be built, because ${missing}")
    endif()
  endif()
  add_executable(${target} ${source})
  separate_arguments(engine UNIX_COMMAND "${BREPBENCH_FUZZING_ENGINE}")
  target_link_libraries(${target} PRIVATE ${ARGN} ${engine})
  set_target_properties(${target} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/fuzzers)
  if(NOT TARGET fuzzers)
    add_custom_target(fuzzers)
  endif()
  add_dependencies(fuzzers ${target})
endfunction()
