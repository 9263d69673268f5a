cmake_minimum_required(VERSION 3.25)
project(cgal_adapter LANGUAGES CXX)

find_package(brepbench 0.1 REQUIRED COMPONENTS harness)
find_path(CGAL_INCLUDE_DIR CGAL/Surface_mesh.h REQUIRED)

# Without geometry, CGAL is only headers. Those of version 5.5 have errors in templates that are
# never used, which clang 19 finds unless it waits.
add_library(cgal INTERFACE)
target_include_directories(cgal SYSTEM INTERFACE ${CGAL_INCLUDE_DIR})
target_compile_definitions(cgal INTERFACE CGAL_DISABLE_GMP)
target_compile_options(cgal INTERFACE $<$<CXX_COMPILER_ID:Clang>:-fdelayed-template-parsing
                                      -Wno-delayed-template-parsing-in-cxx20>)

enable_testing()
brepbench_mesh_adapter(surface-mesh TYPE example::SurfaceMeshAdapter HEADER cgal_adapter.hpp
                       LIBRARIES cgal)
