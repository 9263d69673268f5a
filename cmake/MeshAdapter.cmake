# The one call that makes an adapter of a C++ mesh library.
include(${CMAKE_CURRENT_LIST_DIR}/Fuzzers.cmake)
include(${CMAKE_CURRENT_LIST_DIR}/Sanitized.cmake)

# brepbench_mesh_adapter(<name> TYPE <class> HEADER <header> [SOURCES ...] [LIBRARIES ...]
#                        [KNOWN <file>])
#
# <header> is looked for in the current folder and in those of the libraries. It declares
#   adapter-<name>       the adapter, for `brepbench fuzz -- adapter-<name>`
#   fuzzers/fuzz-<name>  a libFuzzer target, if the compiler is clang
# and CTest cases, among them one for each saved failure regressions/<name>-*.jsonl. <file> lists
# the known failures.
function(brepbench_mesh_adapter name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "TYPE;HEADER;KNOWN" "SOURCES;LIBRARIES")
  if(NOT arg_TYPE OR NOT arg_HEADER OR arg_UNPARSED_ARGUMENTS OR NOT name MATCHES "^[a-z][a-z0-9-]*$")
    message(FATAL_ERROR "usage: brepbench_mesh_adapter(<lower-case-name> TYPE <class> HEADER <header> "
                        "[SOURCES ...] [LIBRARIES ...] [KNOWN <file>])")
  endif()
  set(adapter adapter-${name})
  set(templates ${CMAKE_CURRENT_FUNCTION_LIST_DIR})

  # Both programs share the one unit that includes the class, so an edit of the class costs a
  # single compilation.
  set(source ${CMAKE_CURRENT_BINARY_DIR}/${adapter}.cpp)
  configure_file(${templates}/mesh_adapter.cpp.in ${source} @ONLY)
  add_library(${adapter}-class OBJECT ${source} ${arg_SOURCES})
  target_include_directories(${adapter}-class PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
  brepbench_sanitized_libraries(libraries ${arg_LIBRARIES})
  target_link_libraries(${adapter}-class PUBLIC brepbench::fuzz_mesh ${libraries})

  add_executable(${adapter} ${templates}/mesh_adapter_main.cpp)
  target_link_libraries(${adapter} PRIVATE ${adapter}-class ${libraries})
  set_target_properties(${adapter} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
  set(targets ${adapter}-class ${adapter})

  if(arg_KNOWN)
    cmake_path(ABSOLUTE_PATH arg_KNOWN)
  endif()
  brepbench_add_mesh_adapter_tests(${name} "${arg_KNOWN}")
  brepbench_can_fuzz(can_fuzz fuzz-${name})
  if(can_fuzz)
    brepbench_add_fuzzer_program(fuzz-${name} ${templates}/mesh_adapter_fuzzer.cpp ${adapter}-class
                                 ${libraries})
    target_compile_definitions(fuzz-${name} PRIVATE BREPBENCH_PROGRAM="$<TARGET_FILE:${adapter}>")
    add_test(NAME ${name}.libfuzzer COMMAND fuzz-${name} -runs=200 -seed=1 -len_control=0 -max_len=64)
    set_tests_properties(${name}.libfuzzer PROPERTIES ENVIRONMENT "BREPBENCH_KNOWN=${arg_KNOWN}")
    list(APPEND targets fuzz-${name})
  endif()

  brepbench_find_missing_runtime(missing -fsanitize=address,undefined)
  if(missing)
    message(WARNING "${adapter} is built without the sanitizers, because ${missing}")
  endif()
  foreach(target IN LISTS targets)
    brepbench_sanitize(${target})
  endforeach()
  # Optimising would double the wait after each edit. So would the checks that UBSan puts on every
  # use of a pointer, most of whose findings ASan also makes.
  target_compile_options(
    ${adapter}-class
    PRIVATE -O0 -fno-sanitize=null,alignment,vptr,object-size,pointer-overflow
            "$<$<CXX_COMPILER_ID:Clang>:-fno-sanitize=function;-fsanitize-address-use-after-return=never>"
            "$<$<CXX_COMPILER_ID:Clang>:-fno-sanitize-coverage=trace-cmp,indirect-calls,stack-depth>")
endfunction()

function(brepbench_add_mesh_adapter_tests name known)
  if(TARGET brepbench)
    set(command $<TARGET_FILE:brepbench>)
  else()
    # The package lies in <prefix>/lib/cmake/brepbench, or one folder deeper.
    find_program(BREPBENCH_COMMAND brepbench REQUIRED NO_CMAKE_PATH NO_CMAKE_ENVIRONMENT_PATH
                 HINTS ${brepbench_DIR}/../../../bin ${brepbench_DIR}/../../../../bin)
    set(command ${BREPBENCH_COMMAND})
  endif()
  set(options "")
  if(known)
    set(options --known ${known})
  endif()
  set(adapter $<TARGET_FILE:adapter-${name}>)
  add_test(NAME ${name}.fuzz COMMAND ${command} fuzz --runs 60 ${options} -- ${adapter})
  file(GLOB scripts CONFIGURE_DEPENDS regressions/${name}-*.jsonl)
  foreach(script IN LISTS scripts)
    cmake_path(GET script STEM stem)
    add_test(NAME ${name}.replay.${stem} COMMAND ${command} replay ${script} -- ${adapter})
  endforeach()
endfunction()
