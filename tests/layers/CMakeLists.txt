find_package(Python3 REQUIRED)
add_test(NAME layers COMMAND ${Python3_EXECUTABLE} ${CMAKE_CURRENT_SOURCE_DIR}/test_layers.py)
set_tests_properties(
  layers PROPERTIES ENVIRONMENT BREPBENCH_COMPILE_COMMANDS=${PROJECT_BINARY_DIR}/compile_commands.json)
