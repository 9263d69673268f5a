if(NOT BREPBENCH_HARNESS)
  return()
endif()

brepbench_add_test(mesh_protocol brepbench::fuzz_mesh brepbench::registry)

find_package(Python3 REQUIRED)
add_test(NAME adapters COMMAND ${Python3_EXECUTABLE} ${CMAKE_CURRENT_SOURCE_DIR}/test_adapters.py)
set_tests_properties(adapters PROPERTIES ENVIRONMENT BREPBENCH=$<TARGET_FILE:brepbench>)
