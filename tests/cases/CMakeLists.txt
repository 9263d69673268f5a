find_package(Python3 REQUIRED)
add_test(NAME cases COMMAND ${Python3_EXECUTABLE} ${CMAKE_CURRENT_SOURCE_DIR}/test_cases.py)
set_tests_properties(
  cases PROPERTIES ENVIRONMENT "BREPBENCH=$<TARGET_FILE:brepbench>;HAS_CAD=$<BOOL:${BREPBENCH_CAD}>")

# Debian installs meshio for its own Python, which need not be the first on the path.
find_program(BREPBENCH_SYSTEM_PYTHON python3 PATHS /usr/bin NO_DEFAULT_PATH)
if(BREPBENCH_SYSTEM_PYTHON)
  add_test(NAME meshio COMMAND ${BREPBENCH_SYSTEM_PYTHON} ${CMAKE_CURRENT_SOURCE_DIR}/test_meshio.py)
  set_tests_properties(meshio PROPERTIES ENVIRONMENT BREPBENCH=$<TARGET_FILE:brepbench>
                                         SKIP_RETURN_CODE 77)
endif()
