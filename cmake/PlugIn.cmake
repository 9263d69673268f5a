# The one call that plugs in a structure from outside this project.
include(${CMAKE_CURRENT_LIST_DIR}/TimedPlugins.cmake)
include(${CMAKE_CURRENT_LIST_DIR}/Fuzzers.cmake)
include(${CMAKE_CURRENT_LIST_DIR}/Layers.cmake)
include(${CMAKE_CURRENT_LIST_DIR}/MeshAdapter.cmake)
include(${CMAKE_CURRENT_LIST_DIR}/Sanitized.cmake)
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
  brepbench_can_fuzz(can_fuzz fuzz-${name})
  if(can_fuzz)
    brepbench_add_plug_in_fuzzer(${name} ${arg_SOURCES})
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

# The fuzzer compiles the structure and its libraries a second time, so that the sanitizers do not
# reach the timed copy.
function(brepbench_add_plug_in_fuzzer name)
  string(MAKE_C_IDENTIFIER ${name} id)
  set(target fuzz-${name})
  brepbench_add_registry(${id}_alone ${name})
  brepbench_add_fuzzer_program(${target} ${CMAKE_CURRENT_FUNCTION_LIST_DIR}/plug_in_fuzzer.cpp
                               brepbench::fuzz)
  get_target_property(registry_sources ${id}_alone SOURCES)
  get_target_property(plugin_sources brepbench_${id}_plugin SOURCES)
  target_sources(${target} PRIVATE ${registry_sources} ${plugin_sources} ${ARGN})
  # What the user adds to the structure's own target after this call applies here too.
  foreach(property IN ITEMS COMPILE_DEFINITIONS COMPILE_OPTIONS INCLUDE_DIRECTORIES)
    set_property(TARGET ${target} APPEND
                 PROPERTY ${property} $<TARGET_PROPERTY:brepbench_${id},INTERFACE_${property}>)
  endforeach()
  cmake_language(EVAL CODE "cmake_language(DEFER CALL brepbench_link_plug_in_fuzzer ${name})")
  target_compile_definitions(${target} PRIVATE BREPBENCH_PROGRAM="${PROJECT_BINARY_DIR}/brepbench-${name}")
  add_dependencies(${target} ${id}_members)
  brepbench_sanitize(${target})
  target_compile_options(${target} PRIVATE -O1)
  add_test(NAME ${name}.libfuzzer COMMAND ${target} -runs=2000 -seed=1)
endfunction()

# Runs at the end of the folder, when the structure has all its libraries.
function(brepbench_link_plug_in_fuzzer name)
  string(MAKE_C_IDENTIFIER ${name} id)
  get_target_property(links brepbench_${id} LINK_LIBRARIES)
  brepbench_sanitized_libraries(libraries ${links})
  target_link_libraries(fuzz-${name} PRIVATE ${libraries})
endfunction()
