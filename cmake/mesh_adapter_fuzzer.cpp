// The libFuzzer target of brepbench_mesh_adapter().
#include <brepbench/fuzz/mesh/library_main.hpp>

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  brepbench::meshes::test_mesh_input(brepbench::meshes::linked_adapter(), BREPBENCH_PROGRAM,
                                     {reinterpret_cast<const char*>(data), size});
  return 0;
}
