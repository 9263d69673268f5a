find_package(CLI11 REQUIRED)
find_package(fmt REQUIRED)
find_package(nlohmann_json REQUIRED)

brepbench_add_layer(cli FOLDERS frame)
target_link_libraries(
  brepbench_cli
  PUBLIC brepbench::operators
  PRIVATE brepbench::models brepbench::fit brepbench::fuzz brepbench::bench brepbench::reports
          brepbench::fuzz_mesh CLI11::CLI11 fmt::fmt nlohmann_json::nlohmann_json)
set_source_files_properties(frame/run.cpp PROPERTIES COMPILE_DEFINITIONS
                                                     BREPBENCH_VERSION="${PROJECT_VERSION}")
# CLI11 takes long to optimise, and runs once.
set_source_files_properties(
  frame/parser.cpp PROPERTIES COMPILE_OPTIONS "${BREPBENCH_RUNS_ONCE_OPTIONS}"
                              SKIP_PRECOMPILE_HEADERS ON)

# Each .cpp file of this folder is one subcommand.
file(GLOB files CONFIGURE_DEPENDS *.cpp)
set(declarations "")
set(calls "")
foreach(file IN LISTS files)
  cmake_path(GET file STEM name)
  list(APPEND declarations "Command ${name}_command()")
  list(APPEND calls "${name}_command()")
endforeach()
brepbench_write_registry(
  ${CMAKE_CURRENT_BINARY_DIR}/commands.cpp HEADER cli/frame/command.hpp NAMESPACE brepbench::cli
  FUNCTION all_commands ITEM Command FRESH DECLARATIONS ${declarations} ITEMS ${calls})
target_sources(brepbench_cli PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/commands.cpp)

brepbench_add_command(brepbench brepbench::registry brepbench::bench_registry)
