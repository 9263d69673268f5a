// Smoothing and remeshing, over a Mesh that names its edges by their ends:
//
//     for_each_neighbour(v, visitor)
//     apexes(a, b)      of the two triangles on that edge; none if there is no such edge
//     split(a, b)       returns the new vertex
//     collapse(a, b)    a dies
//     swap(a, b)
//     contains(v)       optional; then a collapse may keep the handle of a for what is left
//
// A structure and the plain mesh that checks it run these same steps.
#pragma once

#include <brepbench/bench/kernels/workload_data.hpp>

namespace brepbench::bench {

/// Moves each vertex halfway to the mean of its neighbours, all at once, a few times.
void smooth(const auto& mesh, WorkloadData& data) {
  constexpr int rounds = 4;
  std::vector<models::Point> moved(data.points.size());
  for (int round = 0; round < rounds; ++round) {
    for (const Vertex vertex : data.vertices) {
      models::Point sum;
      double count = 0;
      mesh.for_each_neighbour(vertex, [&](Vertex other) {
        sum += data.points[other.index()];
        ++count;
      });
      const models::Point own = data.points[vertex.index()];
      moved[vertex.index()] = count == 0 ? own : 0.5 * own + (0.5 / count) * sum;
    }
    data.points.swap(moved);
  }
}

int valence(const auto& mesh, Vertex vertex) {
  int count = 0;
  mesh.for_each_neighbour(vertex, [&](Vertex /*other*/) { ++count; });
  return count;
}

/// The ends have no neighbour in common but the apexes, and those keep three edges.
bool may_collapse(const auto& mesh, Vertex a, Vertex b) {
  const auto [c, d] = mesh.apexes(a, b);
  if (!c || valence(mesh, c) == 3 || valence(mesh, d) == 3) return false;
  int common = 0;
  mesh.for_each_neighbour(a, [&](Vertex other) { common += mesh.apexes(b, other)[0] ? 1 : 0; });
  return common == 2;
}

/// Whether the four valences come nearer to 6, in the sum of squares.
bool should_swap(const auto& mesh, Vertex a, Vertex b) {
  const auto [c, d] = mesh.apexes(a, b);
  return c && valence(mesh, a) + valence(mesh, b) > valence(mesh, c) + valence(mesh, d) + 2 &&
         !mesh.apexes(c, d)[0];
}

/// One pass of isotropic remeshing over the edges of a closed surface: splits the long ones,
/// collapses the short ones, and swaps those that even out the valences.
void remesh(auto& mesh, WorkloadData& data) {
  const double mean = data.mean_edge_length();
  const auto for_each_edge = [&](auto edit) {
    for (const auto& [a, b] : data.ends) {
      if (data.vertices[a] && data.vertices[b]) edit(data.vertices[a], data.vertices[b], a, b);
    }
  };
  for_each_edge([&](Vertex a, Vertex b, auto... /*numbers*/) {
    if (data.distance(a, b) > 1.15 * mean) data.add_between(mesh.split(a, b), a, b);
  });
  for_each_edge([&](Vertex a, Vertex b, std::uint32_t number, [[maybe_unused]] std::uint32_t kept) {
    if (data.distance(a, b) >= 0.85 * mean || !may_collapse(mesh, a, b)) return;
    mesh.collapse(a, b);
    data.vertices[number] = {};
    if constexpr (requires { mesh.contains(b); }) {
      if (mesh.contains(b)) return;
      data.vertices[kept] = a;
      data.points[a.index()] = data.points[b.index()];
    }
  });
  for_each_edge([&](Vertex a, Vertex b, auto... /*numbers*/) {
    if (should_swap(mesh, a, b)) mesh.swap(a, b);
  });
}

}  // namespace brepbench::bench
