add_library(brepbench_parser_input STATIC EXCLUDE_FROM_ALL parser_input.cpp)
target_link_libraries(brepbench_parser_input PUBLIC brepbench::fuzz brepbench::models)
brepbench_own_target(brepbench_parser_input)

if(BREPBENCH_LIBFUZZER)
  # Each dictionary stands for a target. The seeds of the target gzip are packed OBJ files.
  file(GLOB dictionaries CONFIGURE_DEPENDS dictionaries/*.dict)
  foreach(dictionary IN LISTS dictionaries)
    cmake_path(GET dictionary STEM target)
    string(REPLACE gzip obj format ${target})
    configure_file(parser.cpp.in ${target}.cpp @ONLY)
    brepbench_add_fuzzer_program(fuzz-${target} ${CMAKE_CURRENT_BINARY_DIR}/${target}.cpp
                                 brepbench_parser_input)
  endforeach()
endif()
