// The adapter program of brepbench_mesh_adapter().
#include <brepbench/fuzz/mesh/library_main.hpp>

int main() { return brepbench::meshes::serve(brepbench::meshes::linked_adapter()); }
