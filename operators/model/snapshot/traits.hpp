#pragma once

#include <brepbench/operators/model/snapshot/snapshot.hpp>

namespace brepbench {

/// Where a model departs from a closed orientable surface.
struct Traits {
  std::size_t wire_edges = 0;            ///< Without blades.
  std::size_t boundary_edges = 0;        ///< With one.
  std::size_t nonmanifold_edges = 0;     ///< With three or more.
  std::size_t nonmanifold_vertices = 0;  ///< Their link is not connected.
  std::size_t isolated_vertices = 0;     ///< On no edge and no ring.
  /// Whether faces can be turned so that each edge with just two blades has opposite ones.
  bool orientable = true;

  friend bool operator==(const Traits&, const Traits&) = default;
};

/// Needs a well-formed snapshot.
[[nodiscard]] Traits traits_of(const Snapshot& snapshot);

}  // namespace brepbench
