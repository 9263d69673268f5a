#include <brepbench/bench/peers/cgal_surface_mesh.hpp>

#include <CGAL/boost/graph/Euler_operations.h>

namespace brepbench::peers {

SurfaceMeshLibrary::SurfaceMeshLibrary() { mesh_.remove_property_map(mesh_.points()); }

void SurfaceMeshLibrary::allocate(std::size_t vertices, std::size_t edges, std::size_t faces) {
  using Size = Mesh::size_type;
  mesh_.resize(static_cast<Size>(vertices), static_cast<Size>(edges), static_cast<Size>(faces));
  reserved_ = {vertices, edges, faces};
}

SurfaceMeshLibrary::Half SurfaceMeshLibrary::split_face(Half from, Half to) {
  return CGAL::Euler::split_face(previous(from), previous(to), mesh_);
}

void SurfaceMeshLibrary::join_faces(Half half) { CGAL::Euler::join_face(mate(half), mesh_); }

SurfaceMeshLibrary::Half SurfaceMeshLibrary::split_edge(Half half) {
  return CGAL::Euler::split_edge(half, mesh_);
}

SurfaceMeshLibrary::Half SurfaceMeshLibrary::split_vertex(Half from, Half to) {
  return mate(CGAL::Euler::split_vertex(previous(from), previous(to), mesh_));
}

void SurfaceMeshLibrary::join_vertices(Half half) { CGAL::Euler::join_vertex(half, mesh_); }

SurfaceMeshLibrary::Half SurfaceMeshLibrary::flip(Half half) {
  CGAL::Euler::flip_edge(half, mesh_);
  return half;
}

Vertex SurfaceMeshLibrary::collapse(Half half) {
  return Vertex{CGAL::Euler::collapse_edge(mesh_.edge(half), mesh_).idx()};
}

Storage SurfaceMeshLibrary::storage() const {
  // Each slot also has a bit that says whether it was removed.
  const auto bytes = [](std::size_t reserved, std::size_t slots, std::size_t links) {
    return grown_capacity(reserved, slots) * (32 * links + 1) / 8;
  };
  return {
      {"vertex",
       {{"halfedge"}, {"point", FieldKind::geometry}},
       mesh_.number_of_vertices(),
       bytes(reserved_[0], mesh_.num_vertices(), 1)},
      {"halfedge",
       {{"face"}, {"vertex"}, {"next"}, {"previous", FieldKind::back_link}},
       mesh_.number_of_halfedges(),
       bytes(reserved_[1], mesh_.num_edges(), 8)},
      {"face", {{"halfedge"}}, mesh_.number_of_faces(), bytes(reserved_[2], mesh_.num_faces(), 1)}};
}

}  // namespace brepbench::peers
