// The classes of Yamaguchi's "Classification of boundary representations".
#pragma once

#include <brepbench/operators/model/snapshot/snapshot.hpp>

#include <string>

namespace brepbench {

/// Each lies within the next.
enum class ModelClass : std::uint8_t { manifold_solid, r_set, cell_decomposition };

struct Classification {
  /// The narrowest that fits, whichever way the faces are turned. A solid may have rings, but
  /// neither wires nor lone vertices.
  ModelClass model_class = ModelClass::manifold_solid;
  // The singular cases.
  std::size_t dangling_edges = 0;
  std::size_t isolated_vertices_on_faces = 0;
  std::size_t isolated_vertices_in_regions = 0;

  friend bool operator==(const Classification&, const Classification&) = default;
};

/// Needs a well-formed snapshot.
[[nodiscard]] Classification classify(const Snapshot& snapshot);

/// "manifold solid", "r-set" or "cell decomposition".
std::string_view to_string(ModelClass model_class);
/// The class and its singular cases: "cell decomposition with 2 dangling edges".
std::string to_string(const Classification& classification);

}  // namespace brepbench
