#include <brepbench/operators/checking/plugin/declared_traits.hpp>

#include <brepbench/operators/checking/polygons/polygon_mesh.hpp>

#include <algorithm>

namespace brepbench {

std::optional<Obstacle> why_not_held(const Plugin& plugin, const Snapshot& model,
                                     const std::optional<Obstacle>& by_domain) {
  if (!plugin.holds || (plugin.holds_whole_domain && !by_domain)) return by_domain;
  const std::optional<meshes::PolygonMesh> mesh = meshes::polygon_mesh_of(model);
  if (!mesh) {
    return Obstacle{
        "a face has holes or a vertex twice, or two edges run between the same vertices"};
  }
  const MeshTraits lacking = meshes::traits_of(*mesh).without(*plugin.holds);
  if (lacking.empty()) return {};
  return Obstacle{"the mesh has the trait " + std::string{to_string(lacking.front())}};
}

Snapshot with_directions_of(const Snapshot& expected, Snapshot found) {
  for (std::size_t edge = 0; edge < std::min(expected.edges.size(), found.edges.size()); ++edge) {
    auto& ends = found.edges[edge].ends;
    if (ends[0] == ends[1] || ends[0] != expected.edges[edge].ends[1]) continue;
    std::swap(ends[0], ends[1]);
    const auto blades = found.radial[edge];
    for (const Blade blade : blades) {
      Sense& sense = found.blades[blade.index()].sense;
      sense = opposite(sense);
    }
    if (!blades.empty()) std::reverse(blades.begin() + 1, blades.end());
  }
  return found;
}

bool has_same_polygons(const Snapshot& expected, const Snapshot& found,
                       std::span<const Vertex> numbers) {
  const std::optional<meshes::PolygonMesh> right = meshes::polygon_mesh_of(expected);
  std::optional<meshes::PolygonMesh> mesh = meshes::polygon_mesh_of(found);
  if (!right || !mesh || numbers.size() != mesh->vertices.size()) return false;
  const auto renumber = [&](auto& names) {
    for (meshes::VertexName& name : names) name = numbers[name].index();
  };
  renumber(mesh->vertices);
  for (meshes::VertexCycle& face : mesh->faces) renumber(face);
  for (meshes::VertexPair& wire : mesh->wires) renumber(wire);
  return meshes::in_normal_order(*std::move(mesh)) == meshes::in_normal_order(*right);
}

}  // namespace brepbench
