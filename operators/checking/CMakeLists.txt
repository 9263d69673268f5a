brepbench_add_layer(operators_checking PATH operators/checking FOLDERS *)
target_link_libraries(brepbench_operators_checking PUBLIC brepbench::operators_generic
                                                          brepbench::operators_reference)
