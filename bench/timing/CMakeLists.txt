brepbench_add_layer(bench_timing PATH bench/timing)
target_link_libraries(brepbench_bench_timing PUBLIC brepbench::operators PRIVATE benchmark::benchmark)
