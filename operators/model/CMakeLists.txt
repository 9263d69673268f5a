brepbench_add_layer(operators_model PATH operators/model FOLDERS *)
