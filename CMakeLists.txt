cmake_minimum_required(VERSION 3.25)
project(
  brepbench
  VERSION 0.1.0
  DESCRIPTION "Benchmarks and fuzzing for boundary-representation topology structures"
  LANGUAGES CXX)

option(BREPBENCH_HARNESS "Build the command and what it needs, not only the structures"
       ${PROJECT_IS_TOP_LEVEL})
option(BREPBENCH_TESTS "Build the tests" ${PROJECT_IS_TOP_LEVEL})
option(BREPBENCH_INSTALL "Add the rules to install and to package" ${PROJECT_IS_TOP_LEVEL})
option(BREPBENCH_CAD "Read STEP and BREP files through OpenCascade" OFF)
option(BREPBENCH_PEERS "Build brepbench-peers, with OpenMesh and CGAL" OFF)
option(BREPBENCH_LIBFUZZER "Build the libFuzzer targets" OFF)
option(BREPBENCH_PRECOMPILE "Precompile the common headers" OFF)
option(BREPBENCH_WERROR "Treat warnings as errors" OFF)
set(BREPBENCH_STRUCTURES "" CACHE STRING "Build only these structures; empty means all")

if(BREPBENCH_TESTS)
  set(CMAKE_EXPORT_COMPILE_COMMANDS ON) # The tests of the layers compile with the build's own flags.
endif()

include(cmake/Fuzzers.cmake)
include(cmake/Layers.cmake)
include(cmake/Precompiled.cmake)
include(cmake/PublicHeaders.cmake)
include(cmake/Structures.cmake)

# For code that takes long to optimise and runs once. Not -O0: the linker keeps one copy of each
# template, and the timed code would be given the unoptimised one.
set(BREPBENCH_RUNS_ONCE_OPTIONS "$<$<CONFIG:Release,RelWithDebInfo>:-O1>")

brepbench_precompile(brepbench_precompiled)
add_subdirectory(operators)
add_subdirectory(structures)
if(BREPBENCH_HARNESS)
  foreach(layer IN ITEMS models fuzz bench reports cli)
    add_subdirectory(${layer})
  endforeach()
  include(cmake/PlugIn.cmake)
endif()
include(cmake/Released.cmake)
brepbench_write_public_headers()
if(BREPBENCH_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
if(BREPBENCH_INSTALL)
  include(cmake/Install.cmake)
endif()
