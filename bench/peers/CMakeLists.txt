# The peers go into an executable of their own, because CGAL's Surface_mesh is under the GPL.
find_package(OpenMesh REQUIRED)
find_path(CGAL_INCLUDE_DIR CGAL/Surface_mesh.h REQUIRED)

# Without geometry, CGAL is only headers.
add_library(brepbench_cgal INTERFACE)
target_include_directories(brepbench_cgal SYSTEM INTERFACE ${CGAL_INCLUDE_DIR})
target_compile_definitions(brepbench_cgal INTERFACE CGAL_DISABLE_GMP)
# CGAL 5.5 has errors in templates that are never used, which clang 19 finds unless it waits.
target_compile_options(
  brepbench_cgal
  INTERFACE $<$<CXX_COMPILER_ID:Clang>:-fdelayed-template-parsing
            -Wno-delayed-template-parsing-in-cxx20>)

brepbench_add_structure(
  openmesh
  TYPE brepbench::peers::Peer<brepbench::peers::OpenMeshLibrary>
  HEADER brepbench/bench/peers/openmesh.hpp
  SOURCES openmesh.cpp
  LIBRARIES brepbench::bench OpenMeshCore
  GROUP peers)
brepbench_add_structure(
  cgal-surface-mesh
  TYPE brepbench::peers::Peer<brepbench::peers::SurfaceMeshLibrary>
  HEADER brepbench/bench/peers/cgal_surface_mesh.hpp
  SOURCES cgal_surface_mesh.cpp
  LIBRARIES brepbench::bench brepbench_cgal
  GROUP peers)
brepbench_add_structure(
  cgal-lcc
  TYPE brepbench::peers::Peer<brepbench::peers::CellComplexLibrary>
  HEADER brepbench/bench/peers/cgal_lcc.hpp
  SOURCES cgal_lcc.cpp
  LIBRARIES brepbench::bench brepbench_cgal
  GROUP peers)

# The results name each library's version.
function(brepbench_set_library_version target version)
  if(TARGET ${target})
    set_target_properties(${target} PROPERTIES BREPBENCH_LIBRARY_VERSION "${version}")
  endif()
endfunction()
file(STRINGS ${CGAL_INCLUDE_DIR}/CGAL/version.h line REGEX "define CGAL_VERSION ")
string(REGEX MATCH "[0-9][^ ]*" cgal_version "${line}")
brepbench_set_library_version(brepbench_cgal_surface_mesh "CGAL ${cgal_version}")
brepbench_set_library_version(brepbench_cgal_lcc "CGAL ${cgal_version}")
find_file(OPENMESH_CONFIG_HEADER OpenMesh/Core/System/config.h HINTS ${OPENMESH_INCLUDE_DIRS} REQUIRED)
file(STRINGS ${OPENMESH_CONFIG_HEADER} line REGEX "^#define OM_VERSION ")
string(REGEX MATCH "0x[0-9a-fA-F]+" code "${line}")
math(EXPR major "${code} >> 16")
math(EXPR minor "(${code} >> 8) & 255")
brepbench_set_library_version(brepbench_openmesh "OpenMesh ${major}.${minor}")

get_property(built_in GLOBAL PROPERTY BREPBENCH_GROUP_built_in)
get_property(peers GLOBAL PROPERTY BREPBENCH_GROUP_peers)
brepbench_add_registry(brepbench_peers_registry ${built_in} ${peers})
brepbench_add_bench_registry(brepbench_peers_bench_registry ${built_in} ${peers})
brepbench_add_command(brepbench-peers brepbench_peers_registry brepbench_peers_bench_registry)
