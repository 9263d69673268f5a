brepbench_add_layer(operators_reference PATH operators/reference)
# A fault in generic/ would agree with itself in every structure, so the reference must not see it.
target_link_libraries(brepbench_operators_reference PUBLIC brepbench::operators_euler)
