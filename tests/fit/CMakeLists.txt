brepbench_add_test(fit brepbench::fit brepbench::bench_registry)
