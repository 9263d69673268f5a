brepbench_add_layer(fit PATH bench/fit)
target_link_libraries(brepbench_fit PUBLIC brepbench::models)
