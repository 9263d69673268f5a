find_package(nlohmann_json REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_library(brepbench_fuzz_mesh STATIC ${sources})
add_library(brepbench::fuzz_mesh ALIAS brepbench_fuzz_mesh)
target_link_libraries(brepbench_fuzz_mesh PUBLIC brepbench::fuzz PRIVATE nlohmann_json::nlohmann_json)
brepbench_own_target(brepbench_fuzz_mesh)

foreach(header IN ITEMS campaign library_adapter library_main process_adapter report)
  brepbench_install_header(fuzz/mesh/${header}.hpp)
endforeach()
