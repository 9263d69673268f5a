cmake_minimum_required(VERSION 3.25)
project(openmesh_adapter LANGUAGES CXX)

find_package(brepbench 0.1 REQUIRED COMPONENTS harness)
find_package(OpenMesh REQUIRED)
enable_testing()
brepbench_mesh_adapter(trimesh TYPE example::TriMeshAdapter HEADER openmesh_adapter.hpp
                       LIBRARIES OpenMeshCore KNOWN known/trimesh.txt)
brepbench_mesh_adapter(polymesh TYPE example::PolyMeshAdapter HEADER openmesh_adapter.hpp
                       LIBRARIES OpenMeshCore KNOWN known/polymesh.txt)
