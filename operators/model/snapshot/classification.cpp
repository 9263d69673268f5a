#include <brepbench/operators/model/snapshot/classification.hpp>
#include <brepbench/operators/model/snapshot/index.hpp>
#include <brepbench/operators/model/snapshot/side_colouring.hpp>

namespace brepbench {
namespace {

/// Equations 5 and 7: each face has an inside and an outside, and so wedges alternate.
bool has_inside_and_outside(const SnapshotIndex& model) {
  const Snapshot& snapshot = model.snapshot();
  SideColouring colouring{snapshot};
  for (std::size_t blade = 0; blade < snapshot.blades.size(); ++blade) {
    colouring.make_wedge_alike(model, Blade{blade});
  }
  std::vector<Part> first_side(snapshot.region_count);
  for (std::size_t face = 0; face < snapshot.faces.size() && snapshot.has_regions(); ++face) {
    for (const Side side : {Side::front, Side::back}) {
      const Part part{Face{face}, side};
      Part& first = first_side[region_of(snapshot, part).index()];
      if (!first) first = part;
      colouring.make_alike(first, part);
    }
  }
  return colouring.is_possible();
}

ModelClass class_of_regular_model(const SnapshotIndex& model) {
  const Snapshot& snapshot = model.snapshot();
  if (!has_inside_and_outside(model)) return ModelClass::cell_decomposition;
  // No edge or vertex of a solid has fewer, so the sums decide for each of them.
  const bool two_wedges_each = snapshot.blades.size() == 2 * snapshot.edges.size();  // Equation 8.
  const bool no_further_disks = model.pieces().size() == snapshot.vertices.size();   // Equation 10.
  return two_wedges_each && no_further_disks ? ModelClass::manifold_solid : ModelClass::r_set;
}

}  // namespace

Classification classify(const Snapshot& snapshot) {
  const SnapshotIndex model{snapshot};
  Classification result{ModelClass::cell_decomposition};
  for (std::size_t edge = 0; edge < snapshot.edges.size(); ++edge) {
    if (snapshot.radial[edge].empty()) ++result.dangling_edges;
  }
  for (const auto& loop : snapshot.loops) {
    if (loop.ring_vertex) ++result.isolated_vertices_on_faces;
  }
  for (std::size_t vertex = 0; vertex < snapshot.vertices.size(); ++vertex) {
    if (model.is_lone(Vertex{vertex})) ++result.isolated_vertices_in_regions;
  }
  if (result.dangling_edges == 0 && result.isolated_vertices_in_regions == 0) {
    result.model_class = class_of_regular_model(model);
  }
  return result;
}

std::string_view to_string(ModelClass model_class) {
  static constexpr std::array names{"manifold solid", "r-set", "cell decomposition"};
  return names.at(static_cast<std::size_t>(model_class));
}

std::string to_string(const Classification& classification) {
  std::string text{to_string(classification.model_class)};
  std::string_view separator = " with ";
  const auto mention = [&](std::size_t count, std::string_view one, std::string_view several) {
    if (count == 0) return;
    text.append(separator).append(std::to_string(count)).append(count == 1 ? one : several);
    separator = ", ";
  };
  mention(classification.dangling_edges, " dangling edge", " dangling edges");
  mention(classification.isolated_vertices_on_faces, " isolated vertex on a face",
          " isolated vertices on faces");
  mention(classification.isolated_vertices_in_regions, " isolated vertex in a region",
          " isolated vertices in regions");
  return text;
}

}  // namespace brepbench
