brepbench_add_layer(reports FOLDERS *)
target_link_libraries(brepbench_reports PUBLIC brepbench::results PRIVATE brepbench::process)
# Joining strings takes long to optimise, and runs once.
target_compile_options(brepbench_reports PRIVATE ${BREPBENCH_RUNS_ONCE_OPTIONS})
set_target_properties(brepbench_reports PROPERTIES DISABLE_PRECOMPILE_HEADERS ON)
