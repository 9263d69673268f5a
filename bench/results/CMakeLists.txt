find_package(nlohmann_json REQUIRED)
find_package(fmt REQUIRED)

brepbench_add_layer(results)
target_link_libraries(
  brepbench_results
  PUBLIC brepbench::operators
  PRIVATE nlohmann_json::nlohmann_json fmt::fmt)
# JSON and sentences take long to optimise, and run once.
target_compile_options(brepbench_results PRIVATE ${BREPBENCH_RUNS_ONCE_OPTIONS})
set_target_properties(brepbench_results PROPERTIES DISABLE_PRECOMPILE_HEADERS ON)
