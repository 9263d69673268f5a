brepbench_add_layer(bench_kernels PATH bench/kernels)
target_link_libraries(brepbench_bench_kernels PUBLIC brepbench::operators brepbench::models)
