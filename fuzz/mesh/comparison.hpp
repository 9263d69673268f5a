#pragma once

#include <brepbench/fuzz/mesh/protocol.hpp>

namespace brepbench::meshes {

/// The first thing in which a library's mesh differs from the expected one.
struct Difference {
  /// "wrong-mesh", "wrong-neighbours", "wrong-boundary" or "invalid".
  std::string_view symptom;
  std::string message;
};

/// The expected mesh is in normal order. Libraries disagree on whether a lone vertex or the end of
/// a wire is on a boundary, so `boundary` is not compared at those.
std::optional<Difference> first_difference(const PolygonMesh& expected, const Observation& found);

/// A table with the two meshes side by side, in which a `!` marks each row that differs.
std::string side_by_side(const PolygonMesh& expected, const Observation& found);

}  // namespace brepbench::meshes
