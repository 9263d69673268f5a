# The one call that plugs in a structure from outside this project.
include(${CMAKE_CURRENT_LIST_DIR}/TimedPlugins.cmake)
include(${CMAKE_CURRENT_LIST_DIR}/Fuzzers.cmake)
include(${CMAKE_CURRENT_LIST_DIR}/Layers.cmake)
include(${CMAKE_CURRENT_LIST_DIR}/Structures.cmake)

# brepbench_plug_in(<name> TYPE <class> HEADER <header> [SOURCES ...] [LIBRARIES ...])
#
# <header> is looked for in the current folder and in those of the libraries. It declares
#   brepbench-<name>     the command, with this structure beside the built-in ones
#   fuzzers/fuzz-<name>  a libFuzzer target, if the compiler is clang
# and CTest cases, among them one for each script in the folder regressions/.
function(brepbench_plug_in name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "TYPE;HEADER" "SOURCES;LIBRARIES")
  if(NOT arg_TYPE OR NOT arg_HEADER OR arg_UNPARSED_ARGUMENTS OR NOT name MATCHES "^[a-z][a-z0-9-]*$")
    message(FATAL_ERROR "usage: brepbench_plug_in(<lower-case-name> TYPE <class> HEADER <header> "
                        "[SOURCES ...] [LIBRARIES ...])")
  endif()
  string(MAKE_C_IDENTIFIER ${name} id)
  if(TARGET brepbench_${id})
    message(FATAL_ERROR "brepbench_plug_in: the name '${name}' is taken")
  endif()
  if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    message(WARNING "Timings of '${name}' mean nothing without -DCMAKE_BUILD_TYPE=Release.")
  endif()

  set(members ${CMAKE_CURRENT_BINARY_DIR}/${id}_members.cpp)
  configure_file(${CMAKE_CURRENT_FUNCTION_LIST_DIR}/members.cpp.in ${members} @ONLY)
  set_source_files_properties(
    ${members} PROPERTIES COMPILE_OPTIONS $<IF:$<CXX_COMPILER_ID:GNU>,-fmax-errors=1,-ferror-limit=1>)
  set(BREPBENCH_STRUCTURES "")
  brepbench_add_structure(${name} TYPE ${arg_TYPE} HEADER ${arg_HEADER} GROUP outside
                          SOURCES ${members} ${arg_SOURCES} LIBRARIES ${arg_LIBRARIES})
  target_include_directories(brepbench_${id} PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})

  get_property(built_in GLOBAL PROPERTY BREPBENCH_GROUP_built_in)
  brepbench_add_registry(${id}_registry ${name} ${built_in})
  brepbench_add_bench_registry(${id}_bench_registry ${name} ${built_in})
  add_library(${id}_contenders ALIAS ${id}_bench_registry) # The released name.
  brepbench_add_command(brepbench-${name} ${id}_registry ${id}_bench_registry)

  # The large units wait, so that a missing member gives one short error and not three long ones.
  add_custom_target(${id}_members DEPENDS brepbench_${id})
  add_dependencies(brepbench_${id}_plugin ${id}_members)
  add_dependencies(brepbench_${id}_loops ${id}_members)

  brepbench_add_plug_in_tests(${name})
  if(CMAKE_CXX_COMPILER_ID STREQUAL Clang)
    brepbench_add_plug_in_fuzzer(${name} ${arg_SOURCES})
  else()
    message(STATUS "fuzz-${name} is left out, because libFuzzer needs clang")
  endif()
endfunction()

function(brepbench_add_plug_in_tests name)
  set(command brepbench-${name})
  add_test(NAME ${name}.fuzz COMMAND ${command} fuzz --structure ${name})
  file(GLOB scripts CONFIGURE_DEPENDS regressions/*.ops)
  foreach(script IN LISTS scripts)
    cmake_path(GET script STEM stem)
    add_test(NAME ${name}.replay.${stem} COMMAND ${command} replay ${script} --structure ${name})
  endforeach()
endfunction()

# The fuzzer compiles the structure a second time, so that the sanitizers do not reach the timed
# copy. The linker prefers these objects to those in the libraries.
function(brepbench_add_plug_in_fuzzer name)
  string(MAKE_C_IDENTIFIER ${name} id)
  set(target fuzz-${name})
  brepbench_add_registry(${id}_alone ${name})
  brepbench_add_fuzzer_program(${target} ${CMAKE_CURRENT_FUNCTION_LIST_DIR}/plug_in_fuzzer.cpp
                               brepbench::fuzz ${id}_alone)
  get_target_property(plugin_sources brepbench_${id}_plugin SOURCES)
  target_sources(${target} PRIVATE ${plugin_sources} ${ARGN})
  add_dependencies(${target} ${id}_members)
  set(sanitizers -fsanitize=address,undefined -fno-sanitize-recover=all)
  target_compile_options(${target} PRIVATE -O1 -gline-tables-only -fsanitize=fuzzer-no-link
                                           ${sanitizers})
  target_link_options(${target} PRIVATE ${sanitizers})
  add_test(NAME ${name}.libfuzzer COMMAND ${target} -runs=2000 -seed=1)
endfunction()
