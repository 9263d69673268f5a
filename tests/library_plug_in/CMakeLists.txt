if(NOT TARGET brepbench_openmesh)
  return()
endif()

set(BREPBENCH_STRUCTURES "")
brepbench_add_structure(
  chooser
  TYPE brepbench::Chooser
  HEADER ${CMAKE_CURRENT_SOURCE_DIR}/chooser/chooser.hpp
  SOURCES chooser/chooser.cpp
  LIBRARIES brepbench_openmesh
  GROUP tests)
get_property(peers GLOBAL PROPERTY BREPBENCH_GROUP_peers)
brepbench_add_registry(test_library_registry ${peers} chooser)
brepbench_add_bench_registry(test_library_timed_registry ${peers} chooser)
brepbench_leave_unoptimised(brepbench_chooser_plugin)
brepbench_leave_unoptimised(brepbench_chooser_loops)

brepbench_add_test(library_plug_in brepbench::cli brepbench::fuzz_mesh test_library_registry
                   test_library_timed_registry)
