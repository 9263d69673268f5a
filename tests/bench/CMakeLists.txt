if(NOT TARGET brepbench_half_edge)
  return()
endif()

# Registered as an outside project would register its own.
set(BREPBENCH_STRUCTURES "")
brepbench_add_structure(
  liar
  TYPE brepbench::Liar
  HEADER ${CMAKE_CURRENT_SOURCE_DIR}/liar/liar.hpp
  SOURCES liar/liar.cpp
  LIBRARIES brepbench::half_edge
  GROUP tests)
get_property(honest GLOBAL PROPERTY BREPBENCH_GROUP_built_in)
get_property(peers GLOBAL PROPERTY BREPBENCH_GROUP_peers)
brepbench_add_registry(test_bench_registry ${honest} ${peers} liar)
brepbench_add_bench_registry(test_timed_registry ${honest} ${peers} liar)
brepbench_leave_unoptimised(brepbench_liar_plugin)
brepbench_leave_unoptimised(brepbench_liar_loops)

brepbench_add_test(bench brepbench::cli test_bench_registry test_timed_registry)
