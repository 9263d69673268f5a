# A project of its own, which scripts/test-adapters builds.
cmake_minimum_required(VERSION 3.25)
project(faulty_library LANGUAGES CXX)

find_package(brepbench 0.1 REQUIRED COMPONENTS harness)
add_subdirectory(library)
brepbench_mesh_adapter(faulty TYPE FaultyAdapter HEADER faulty_adapter.hpp LIBRARIES faulty::mesh)
