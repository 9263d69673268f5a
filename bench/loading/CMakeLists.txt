find_package(benchmark REQUIRED)
find_package(fmt REQUIRED)

add_executable(brepbench-loading main.cpp sample_file.cpp)
target_link_libraries(brepbench-loading PRIVATE brepbench::models brepbench::registry
                                                benchmark::benchmark fmt::fmt)
brepbench_own_target(brepbench-loading)
