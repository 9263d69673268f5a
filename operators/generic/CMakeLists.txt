brepbench_add_layer(operators_generic PATH operators/generic FOLDERS *)
target_link_libraries(brepbench_operators_generic PUBLIC brepbench::operators_euler)
