#include <brepbench/bench/peers/openmesh.hpp>

namespace brepbench::peers {

void OpenMeshLibrary::allocate(std::size_t vertices, std::size_t edges, std::size_t faces) {
  mesh_.resize(vertices, edges, faces);
  reserved_ = {vertices, edges, faces};
}

OpenMeshLibrary::Half OpenMeshLibrary::split_face(Half from, Half to) {
  return mate(mesh_.polygons().insert_edge(previous(to), from));
}

void OpenMeshLibrary::join_faces(Half half) {
  allow_deletion();
  const Edge edge{half.idx() / 2};
  if (!mesh_.is_simple_link(own(edge))) return join_close_neighbours(half);
  // remove_edge() deletes the face of the odd half.
  if (half.idx() % 2 == 0) turn(edge);
  mesh_.remove_edge(own(edge));
}

// remove_edge() asserts that the two faces share no other edge.
void OpenMeshLibrary::join_close_neighbours(Half half) {
  const Face kept = face(mate(half));
  const Half first = next(half);
  mesh_.status(own(face(half))).set_deleted(true);
  mesh_.status(own(Edge{half.idx() / 2})).set_deleted(true);
  link(previous(half), next(mate(half)));
  link(previous(mate(half)), first);
  for_each_in_cycle(
      first, [&](Half at) { return next(at); },
      [&](Half at) {
        place(at, next(at), start(at), finish(at), kept);
        mesh_.adjust_outgoing_halfedge(own(start(at)));
      });
}

OpenMeshLibrary::Half OpenMeshLibrary::split_edge(Half half) {
  const Edge edge{half.idx() / 2};
  // Its split_edge() puts the new edge before the even half.
  const bool is_odd = half.idx() % 2 == 1;
  if (is_odd) turn(edge);
  mesh_.polygons().split_edge(own(edge), mesh_.new_vertex());
  if (is_odd) turn(edge);
  return previous(half);
}

void OpenMeshLibrary::join_edges(Half half) {
  allow_deletion();
  mesh_.collapse_edge(half);
}

OpenMeshLibrary::Half OpenMeshLibrary::flip(Half half) {
  mesh_.flip(own(Edge{half.idx() / 2}));
  return half;
}

Vertex OpenMeshLibrary::collapse(Half half) {
  allow_deletion();
  const Vertex kept = finish(half);
  mesh_.collapse(half);
  return kept;
}

void OpenMeshLibrary::allow_deletion() {
  if (mesh_.has_edge_status()) return;
  mesh_.request_vertex_status();
  mesh_.request_edge_status();
  mesh_.request_face_status();
}

Storage OpenMeshLibrary::storage() const {
  const auto usage = [&]<class H>(std::string_view name, std::vector<FieldInfo> fields, Of<H> kind,
                                  std::size_t reserved, std::size_t size, auto status) {
    RecordUsage records{name, std::move(fields), 0, grown_capacity(reserved, slots(kind)) * size};
    for (std::size_t slot = 0; slot < slots(kind); ++slot) records.live += !is_removed(H{slot});
    if (status.is_valid()) {
      const auto& flags = mesh_.property(status).data_vector();
      records.heap_bytes += flags.capacity() * sizeof(flags[0]);
    }
    return records;
  };
  const FieldInfo geometry{"point", FieldKind::geometry};
  Storage storage{
      usage("vertex", {{"halfedge"}, geometry}, Of<Vertex>{}, reserved_[0], sizeof(Mesh::Vertex),
            mesh_.vertex_status_pph()),
      usage("halfedge", {{"face"}, {"vertex"}, {"next"}, {"previous", FieldKind::back_link}},
            Of<Edge>{}, reserved_[1], sizeof(Mesh::Edge), mesh_.edge_status_pph()),
      usage("face", {{"halfedge"}}, Of<Face>{}, reserved_[2], sizeof(Mesh::Face),
            mesh_.face_status_pph())};
  storage[1].live *= 2;
  return storage;
}

}  // namespace brepbench::peers
