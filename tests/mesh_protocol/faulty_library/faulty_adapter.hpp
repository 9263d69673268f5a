#pragma once

#include <brepbench/mesh_adapter.hpp>

#include <algorithm>
#include <storage.hpp>

/// Its answers are right, so only a sanitizer or an assertion shows the faults of its library.
struct FaultyAdapter {
  brepbench::meshes::PolygonMesh mesh;

  void load(const brepbench::meshes::PolygonMesh& from) { mesh = from; }
  brepbench::meshes::Observation read() const { return {mesh.vertices, mesh.faces}; }
  void compact() { read_after_growing(static_cast<int>(mesh.faces.size())); }
  void reverse() {
    check_order(static_cast<int>(mesh.faces.size()));
    for (auto& face : mesh.faces) std::ranges::reverse(face);
  }
};
