brepbench_add_layer(bench_heap PATH bench/heap)
# The replacement of operator new must stay an object file of its own, which is linked on request.
set_target_properties(brepbench_bench_heap PROPERTIES UNITY_BUILD OFF DISABLE_PRECOMPILE_HEADERS ON)
