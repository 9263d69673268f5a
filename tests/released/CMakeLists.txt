find_package(Python3 REQUIRED)
add_test(NAME released COMMAND ${Python3_EXECUTABLE} ${CMAKE_CURRENT_SOURCE_DIR}/test_files.py)
set_tests_properties(released PROPERTIES ENVIRONMENT BREPBENCH=$<TARGET_FILE:brepbench>)
