#include <brepbench/operators/model/snapshot/components.hpp>
#include <brepbench/operators/model/snapshot/domains.hpp>
#include <brepbench/operators/model/snapshot/index.hpp>

namespace brepbench {
namespace {

using MaybeObstacle = std::optional<Obstacle>;
using PieceCounts = std::span<const std::uint32_t>;

Obstacle unfit_blade_count(std::size_t blades, Edge edge) {
  if (blades == 0) return {"an edge is a wire", edge};
  if (blades == 1) return {"an edge is on the boundary of an open sheet", edge};
  return {"an edge has " + std::to_string(blades) + " blades", edge};
}

/// Each edge has pairs of blades, at most `most_blades` of them, in alternating directions.
MaybeObstacle why_not_closed(const Snapshot& snapshot, PieceCounts pieces,
                             std::size_t most_blades) {
  for (std::size_t edge = 0; edge < snapshot.edges.size(); ++edge) {
    const std::size_t blades = snapshot.radial[edge].size();
    if (blades == 0 || blades % 2 != 0 || blades > most_blades) {
      return unfit_blade_count(blades, Edge{edge});
    }
  }
  for (std::size_t edge = 0; edge < snapshot.edges.size(); ++edge) {
    const auto blades = snapshot.radial[edge];
    for (std::size_t at = 1; at < blades.size(); ++at) {
      if (snapshot.blades[blades[at].index()].sense ==
          snapshot.blades[blades[at - 1].index()].sense) {
        return Obstacle{"two neighbouring faces run the same way along an edge", Edge{edge}};
      }
    }
  }
  for (std::size_t vertex = 0; vertex < snapshot.vertices.size(); ++vertex) {
    if (pieces[vertex] == 0) return Obstacle{"a vertex is on nothing", Vertex{vertex}};
  }
  return {};
}

MaybeObstacle why_not_manifold(const Snapshot& snapshot, PieceCounts pieces) {
  if (auto obstacle = why_not_closed(snapshot, pieces, 2)) return obstacle;
  for (std::size_t at = 0; at < pieces.size(); ++at) {
    if (pieces[at] > 1) {
      return Obstacle{std::to_string(pieces[at]) + " surfaces touch at a vertex", Vertex{at}};
    }
  }
  return {};
}

MaybeObstacle why_not_r_set(const Snapshot& snapshot, PieceCounts pieces) {
  if (auto obstacle = why_not_closed(snapshot, pieces, max_elements)) return obstacle;
  if (!snapshot.has_regions()) return {};
  std::vector<bool> is_empty(snapshot.region_count);
  is_empty[unbounded_region.index()] = true;
  for (const auto& face : snapshot.faces) is_empty[face.regions[0].index()] = true;
  for (std::size_t face = 0; face < snapshot.faces.size(); ++face) {
    if (is_empty[snapshot.faces[face].regions[1].index()]) {
      return Obstacle{"the back of a face touches empty space", Face{face}};
    }
  }
  return {};
}

MaybeObstacle why_not_plain_faces(const Snapshot& snapshot) {
  for (std::size_t at = 0; at < snapshot.faces.size(); ++at) {
    const auto& face = snapshot.faces[at];
    if (face.loop_count > 1) return Obstacle{"a face has holes", Face{at}};
    if (snapshot.loops[face.first_loop.index()].ring_vertex) {
      return Obstacle{"a face has no edges", Face{at}};
    }
  }
  for (const auto& blade : snapshot.blades) {
    const auto& ends = snapshot.edges[blade.edge.index()].ends;
    if (ends[0] == ends[1]) return Obstacle{"an edge of a face is a self-loop", blade.edge};
  }
  return {};
}

MaybeObstacle why_not_triangles(const Snapshot& snapshot) {
  if (auto obstacle = why_not_plain_faces(snapshot)) return obstacle;
  for (std::size_t loop = 0; loop < snapshot.loops.size(); ++loop) {
    const std::size_t edges = snapshot.loop_blades[loop].size();
    if (edges != 3) {
      return Obstacle{"a face has " + std::to_string(edges) + " edges", snapshot.loops[loop].face};
    }
  }
  return {};
}

MaybeObstacle why_not_solid(Domain domain, const Snapshot& snapshot, PieceCounts pieces) {
  if (domain == Domain::r_set) return why_not_r_set(snapshot, pieces);
  if (auto obstacle = why_not_manifold(snapshot, pieces)) return obstacle;
  return domain == Domain::polygons ? why_not_plain_faces(snapshot) : std::nullopt;
}

}  // namespace

std::string to_string(const Obstacle& obstacle) {
  if (!obstacle.element) return obstacle.reason;
  return obstacle.reason + " (" + to_string(obstacle.element) + ')';
}

std::optional<Obstacle> why_not(Domain domain, const SnapshotIndex& model) {
  if (has_wires(domain)) return why_not(domain, model.snapshot());
  return why_not_solid(domain, model.snapshot(), model.piece_counts());
}

std::optional<Obstacle> why_not(Domain domain, const Snapshot& snapshot) {
  if (domain == Domain::complex) return {};
  if (domain == Domain::triangles) return why_not_triangles(snapshot);
  return why_not_solid(domain, snapshot, link_piece_counts(snapshot));
}

}  // namespace brepbench
