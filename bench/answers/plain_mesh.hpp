#pragma once

#include <brepbench/operators/model/handles.hpp>

#include <array>
#include <map>
#include <vector>

namespace brepbench::bench {

/// The vertices of each face, in loop order.
using Polygons = std::vector<std::vector<Vertex>>;

/// A closed surface of triangles with no two edges between the same vertices, as the Mesh of
/// mesh_algorithms.hpp. It tells what remeshing should give, and shares no code with an operator.
class PlainMesh {
 public:
  PlainMesh(std::size_t vertices, const Polygons& triangles);

  void for_each_neighbour(Vertex vertex, auto visitor) const {
    for (const auto& [neighbour, apex] : apex_after_[vertex.index()]) visitor(neighbour);
  }
  [[nodiscard]] std::array<Vertex, 2> apexes(Vertex a, Vertex b) const;
  Vertex split(Vertex a, Vertex b);
  void collapse(Vertex a, Vertex b);
  void swap(Vertex a, Vertex b);

  [[nodiscard]] Polygons triangles() const;

 private:
  void add(Vertex a, Vertex b, Vertex c);
  void remove(Vertex a, Vertex b, Vertex c);
  /// Removes the two triangles on the edge, and returns their apexes.
  std::array<Vertex, 2> open(Vertex a, Vertex b);

  /// The triangle (a, b, c) is apex_after_[a][b] == c, and its two rotations.
  std::vector<std::map<Vertex, Vertex>> apex_after_;
};

}  // namespace brepbench::bench
