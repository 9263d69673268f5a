find_package(benchmark REQUIRED)
# Debian has no CMake package for RE2.
find_library(RE2_LIBRARY re2 REQUIRED)
find_path(RE2_INCLUDE_DIR re2/re2.h REQUIRED)
include(${PROJECT_SOURCE_DIR}/cmake/TimedPlugins.cmake)

foreach(part IN ITEMS process results heap timing kernels fit loading)
  add_subdirectory(${part})
endforeach()

brepbench_add_layer(bench FOLDERS answers counting metrics suite)
target_link_libraries(
  brepbench_bench
  PUBLIC brepbench::bench_timing brepbench::bench_kernels brepbench::fit brepbench::results
  PRIVATE brepbench::process benchmark::benchmark ${RE2_LIBRARY} pthread)
target_include_directories(brepbench_bench SYSTEM PRIVATE ${RE2_INCLUDE_DIR})
set(standard_library ${CMAKE_CXX_IMPLICIT_LINK_LIBRARIES})
list(FILTER standard_library INCLUDE REGEX "^(std)?c\\+\\+$")
# The standard library comes first, so that it supplies operator new. The linker then takes the
# replacement from bench_heap only for a program that uses heap_counter.hpp.
target_link_libraries(brepbench_bench PUBLIC ${standard_library} brepbench::bench_heap)
# <regex> takes long to optimise, and only picks the metrics.
set_source_files_properties(
  metrics/name_filter.cpp PROPERTIES COMPILE_OPTIONS "${BREPBENCH_RUNS_ONCE_OPTIONS}"
                                     SKIP_PRECOMPILE_HEADERS ON)
# Without Valgrind's headers, --counts says what to install.
find_path(VALGRIND_INCLUDE_DIR valgrind/callgrind.h)
if(VALGRIND_INCLUDE_DIR)
  target_include_directories(brepbench_bench SYSTEM PRIVATE ${VALGRIND_INCLUDE_DIR})
  set_source_files_properties(counting/valgrind_requests.cpp PROPERTIES COMPILE_DEFINITIONS
                                                                        BREPBENCH_HAS_VALGRIND)
endif()

set(commit unknown)
find_package(Git QUIET)
if(GIT_FOUND AND EXISTS ${PROJECT_SOURCE_DIR}/.git)
  execute_process(
    COMMAND ${GIT_EXECUTABLE} rev-parse --path-format=absolute --git-path logs/HEAD --short=12 HEAD
    WORKING_DIRECTORY ${PROJECT_SOURCE_DIR}
    OUTPUT_VARIABLE lines ERROR_QUIET)
  if(lines MATCHES "([^\n]+)\n([0-9a-f]+)\n$")
    set(commit ${CMAKE_MATCH_2})
    # The log grows whenever HEAD moves, so the recorded commit is never stale.
    if(EXISTS ${CMAKE_MATCH_1})
      set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${CMAKE_MATCH_1})
    endif()
  endif()
endif()
string(TOUPPER "${CMAKE_BUILD_TYPE}" type)
string(STRIP "${CMAKE_CXX_FLAGS} ${CMAKE_CXX_FLAGS_${type}}" flags)
configure_file(suite/build_facts.cpp.in build_facts.cpp @ONLY)
target_sources(brepbench_bench PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/build_facts.cpp)
set_source_files_properties(${CMAKE_CURRENT_BINARY_DIR}/build_facts.cpp
                            PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

get_property(built_in GLOBAL PROPERTY BREPBENCH_GROUP_built_in)
brepbench_add_bench_registry(brepbench_bench_registry ${built_in})
add_library(brepbench::bench_registry ALIAS brepbench_bench_registry)

add_subdirectory(overhead)
if(BREPBENCH_PEERS)
  add_subdirectory(peers)
endif()
