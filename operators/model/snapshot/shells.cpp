#include <brepbench/operators/model/snapshot/components.hpp>
#include <brepbench/operators/model/snapshot/index.hpp>
#include <brepbench/operators/model/snapshot/shells.hpp>

#include <unordered_map>

namespace brepbench {
namespace {

/// The graph whose nodes are regions and components, and whose arcs are shells.
class NestingGraph {
 public:
  NestingGraph(std::uint32_t regions, std::uint32_t components, std::vector<Shells::Row>& rows)
      : region_count_(regions), nodes_(std::size_t{regions} + components), rows_(rows) {
    rows_.clear();
  }

  /// Makes it on first use.
  Shell shell_between(Region region, std::uint32_t component) {
    const std::uint32_t node = region_count_ + component;
    const auto [at, is_new] =
        shells_.try_emplace(std::uint64_t{node} << 32U | region.index(), rows_.size());
    if (is_new) {
      rows_.push_back({region});
      nodes_[node].toggle(at->second.index(), region.index(), +1);
      nodes_[region.index()].toggle(at->second.index(), node, +1);
    }
    return at->second;
  }

  /// Strips the tree leaf by leaf: a node's last arc is the one toward the unbounded region.
  void mark_outer_shells() {
    for (std::uint32_t first = 1; first < nodes_.size(); ++first) {
      for (std::uint32_t at = first; at != 0 && nodes_[at].degree == 1;) {
        const Node leaf = std::exchange(nodes_[at], {});
        rows_[leaf.shells].is_outer = at < region_count_;
        nodes_[leaf.neighbours].toggle(leaf.shells, at, -1);
        at = leaf.neighbours;
      }
    }
  }

 private:
  /// Keeps the exclusive or of its shells and of its neighbours, which is enough for a leaf.
  struct Node {
    int degree = 0;
    std::uint32_t shells = 0;
    std::uint32_t neighbours = 0;

    void toggle(std::uint32_t shell, std::uint32_t neighbour, int change) {
      degree += change;
      shells ^= shell;
      neighbours ^= neighbour;
    }
  };

  std::uint32_t region_count_;
  std::vector<Node> nodes_;
  std::vector<Shells::Row>& rows_;
  std::unordered_map<std::uint64_t, Shell> shells_;
};

void pair_components_with_regions(const Snapshot& snapshot, std::uint32_t component_count,
                                  const auto& component_of, Shells& out) {
  NestingGraph graph{snapshot.region_count, component_count, out.rows};
  out.of_face.resize(snapshot.faces.size());
  for (std::size_t at = 0; at < snapshot.faces.size(); ++at) {
    const auto& face = snapshot.faces[at];
    const std::uint32_t component = component_of(any_vertex(snapshot, face.first_loop));
    out.of_face[at] = {graph.shell_between(face.regions[0], component),
                       graph.shell_between(face.regions[1], component)};
  }
  const auto shell_if_bare = [&](Region region, Vertex vertex) {
    return region ? graph.shell_between(region, component_of(vertex)) : Shell{};
  };
  out.of_edge.resize(snapshot.edges.size());
  for (std::size_t at = 0; at < snapshot.edges.size(); ++at) {
    out.of_edge[at] = shell_if_bare(snapshot.edges[at].region, snapshot.edges[at].ends[0]);
  }
  out.of_vertex.resize(snapshot.vertices.size());
  for (std::size_t at = 0; at < snapshot.vertices.size(); ++at) {
    out.of_vertex[at] = shell_if_bare(snapshot.vertices[at].region, Vertex{at});
  }
  graph.mark_outer_shells();
}

}  // namespace

Shells shells_of(const Snapshot& snapshot) {
  DisjointSets sets;
  unite_components(snapshot, sets);
  std::vector<std::uint32_t> components;
  const std::uint32_t count = sets.label(components);
  Shells shells;
  pair_components_with_regions(
      snapshot, count, [&](Vertex vertex) { return components[vertex.index()]; }, shells);
  return shells;
}

void shells_of(const SnapshotIndex& model, Shells& out) {
  pair_components_with_regions(
      model.snapshot(), model.component_count(),
      [&](Vertex vertex) { return model.component(vertex); }, out);
}

}  // namespace brepbench
