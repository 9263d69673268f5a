# Programs that link the libraries as users do.
brepbench_add_test(linking brepbench::bench test_shared_library)

add_library(test_shared_library SHARED library/sphere.cpp)
target_link_libraries(test_shared_library PRIVATE brepbench::registry)
brepbench_own_target(test_shared_library)
