#include <brepbench/operators/model/snapshot/index.hpp>
#include <brepbench/operators/model/snapshot/side_colouring.hpp>
#include <brepbench/operators/model/snapshot/traits.hpp>

namespace brepbench {

Traits traits_of(const Snapshot& snapshot) {
  const SnapshotIndex model{snapshot};
  Traits traits;
  SideColouring colouring{snapshot};
  for (std::size_t edge = 0; edge < snapshot.edges.size(); ++edge) {
    const auto blades = snapshot.radial[edge];
    if (blades.empty()) ++traits.wire_edges;
    if (blades.size() == 1) ++traits.boundary_edges;
    if (blades.size() == 2) colouring.make_wedge_alike(model, blades.front());
    if (blades.size() > 2) ++traits.nonmanifold_edges;
  }
  traits.orientable = colouring.is_possible();
  for (std::size_t vertex = 0; vertex < snapshot.vertices.size(); ++vertex) {
    if (model.is_lone(Vertex{vertex})) ++traits.isolated_vertices;
    if (model.piece_count(Vertex{vertex}) > 1) ++traits.nonmanifold_vertices;
  }
  return traits;
}

}  // namespace brepbench
