// Small snapshots written out by hand, so that they depend on no operator and no loader.
#pragma once

#include <brepbench/operators/model/snapshot/snapshot.hpp>

#include <algorithm>
#include <cstdlib>
#include <map>

namespace brepbench::sketches {

/// Edges count from 1, and a negative one is run backward. A loop without edges is a ring.
struct LoopSketch {
  std::vector<int> edges{};
  int ring_vertex = -1;
};

struct FaceSketch {
  int front = 0;
  int back = 0;
  std::vector<LoopSketch> loops{};
};

inline LoopSketch ring(int vertex) { return {{}, vertex}; }

/// Blades are numbered as they are met, which is also their radial order. Wires and lone vertices
/// lie in the unbounded region.
inline Snapshot sketch(int vertices, const std::vector<std::array<int, 2>>& edges,
                       const std::vector<FaceSketch>& faces) {
  Snapshot model;
  model.vertices.assign(vertices, {unbounded_region});
  std::vector<std::vector<Blade>> radial(edges.size());
  for (const auto& [front, back, loops] : faces) {
    model.region_count = std::max<std::uint32_t>(model.region_count, std::max(front, back) + 1);
    for (const LoopSketch& loop : loops) {
      for (const int edge : loop.edges) {
        radial[std::abs(edge) - 1].emplace_back(model.blades.size());
        model.loop_blades.items.emplace_back(model.blades.size());
        model.blades.push_back(
            {Edge{std::abs(edge) - 1}, edge > 0 ? Sense::forward : Sense::backward});
      }
      model.loop_blades.close_list();
      model.loops.push_back({Face{model.faces.size()}, Vertex{loop.ring_vertex}});
      if (loop.edges.empty()) model.vertices[loop.ring_vertex] = {};
    }
    model.faces.push_back({{Region{front}, Region{back}},
                           Loop{model.loops.size() - loops.size()},
                           static_cast<std::uint32_t>(loops.size())});
  }
  for (std::size_t at = 0; at < edges.size(); ++at) {
    const auto [from, to] = edges[at];
    model.edges.push_back(
        {{Vertex{from}, Vertex{to}}, radial[at].empty() ? unbounded_region : Region{}});
    model.radial.push_back(radial[at]);
    model.vertices[from] = model.vertices[to] = {};
  }
  return model;
}

/// Faces by their vertices, each with region 0 in front and `back` behind.
inline Snapshot polygons(int vertices, const std::vector<std::vector<int>>& corners, int back) {
  std::vector<std::array<int, 2>> edges;
  std::map<std::array<int, 2>, int> numbers;
  std::vector<FaceSketch> faces;
  for (const std::vector<int>& face : corners) {
    LoopSketch loop;
    for (std::size_t at = 0; at < face.size(); ++at) {
      const int from = face[at];
      const int to = face[(at + 1) % face.size()];
      const auto [edge, is_new] =
          numbers.try_emplace({std::min(from, to), std::max(from, to)}, edges.size() + 1);
      if (is_new) edges.push_back(edge->first);
      loop.edges.push_back(from < to ? edge->second : -edge->second);
    }
    faces.push_back({0, back, {loop}});
  }
  return sketch(vertices, edges, faces);
}

inline Snapshot sphere() { return sketch(1, {}, {{0, 1, {ring(0)}}}); }

inline Snapshot tetrahedron() {
  return polygons(4, {{0, 2, 1}, {0, 1, 3}, {1, 2, 3}, {2, 0, 3}}, 1);
}

/// One vertex, two edges and one face.
inline Snapshot torus() { return sketch(1, {{0, 0}, {0, 0}}, {{0, 1, {{{1, 2, -1, -2}}}}}); }

inline Snapshot klein_bottle() { return sketch(1, {{0, 0}, {0, 0}}, {{0, 0, {{{1, 2, -1, 2}}}}}); }

inline Snapshot moebius_strip() {
  return polygons(5, {{0, 1, 2}, {1, 2, 3}, {2, 3, 4}, {3, 4, 0}, {4, 0, 1}}, 0);
}

/// A tube between two caps, with a ring on it.
inline Snapshot cylinder() {
  return sketch(3, {{0, 0}, {1, 1}},
                {{0, 1, {{{1}}, {{-2}}, ring(2)}}, {0, 1, {{{-1}}}}, {0, 1, {{{2}}}}});
}

/// A torus with a wall across its inside on edge 0, and a disk outside it on the given edge.
inline Snapshot torus_with_two_disks(int outer_edge) {
  Snapshot model =
      sketch(1, {{0, 0}, {0, 0}},
             {{0, 1, {{{1, 2, -1, -2}}}}, {1, 1, {{{1}}}}, {0, 0, {{{outer_edge + 1}}}}});
  const auto blades = model.radial[outer_edge];
  std::rotate(blades.begin() + 1, blades.end() - 1, blades.end());
  return model;
}

/// Two solid balls that touch at a vertex.
inline Snapshot touching_spheres() {
  Snapshot model = sketch(1, {}, {{0, 1, {ring(0)}}, {0, 2, {ring(0)}}});
  model.shared_corners.push_back({{Loop{0}, Side::front}, {Loop{1}, Side::front}});
  return model;
}

/// A ball with a cavity, the inner surface first.
inline Snapshot hollow_ball() { return sketch(2, {}, {{2, 1, {ring(0)}}, {0, 1, {ring(1)}}}); }

/// A disk with one edge, a wire at its vertex, and a lone vertex.
inline Snapshot disk_wire_and_point() {
  Snapshot model = sketch(3, {{0, 0}, {0, 1}}, {{0, 0, {{{1}}}}});
  model.shared_corners.push_back({{Blade{0}, Side::front}, {Edge{1}, End::zero}});
  return model;
}

/// Three disks on one edge: a ball with an inner wall.
inline Snapshot two_cells() {
  return sketch(1, {{0, 0}}, {{1, 0, {{{1}}}}, {2, 1, {{{1}}}}, {0, 2, {{{1}}}}});
}

/// Two balls that touch along an edge.
inline Snapshot spheres_on_one_edge() {
  return sketch(2, {{0, 1}}, {{0, 1, {{{-1, 1}}}}, {0, 2, {{{-1, 1}}}}});
}

}  // namespace brepbench::sketches
