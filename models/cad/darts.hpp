// A CAD wire is a set of edge uses in no order. This puts them into loops.
#pragma once

#include <brepbench/models/point.hpp>
#include <brepbench/operators/model/handles.hpp>
#include <brepbench/operators/model/lists.hpp>

#include <optional>

namespace brepbench::models {

/// One use of an edge by a face, which lies to its left.
struct Dart {
  /// Places are in the face's parameter plane, scaled so that the face fills the unit square.
  struct Tip {
    Vertex vertex{};
    Point place{};
    /// From the vertex along the dart.
    Point direction{};
  };

  Edge edge{};  ///< None if the edge is degenerate.
  Sense sense = Sense::forward;
  Tip start{};
  Tip finish{};
};

enum class LoopClosing : std::uint8_t {
  when_stuck,  ///< For one wire, which should stay one loop even if it meets itself.
  by_angle,    ///< For all the darts of a face.
};

/// Closed walks that use each dart once, by index, starting with dart 0. Where several darts leave
/// a vertex, as at a seam, the parameter plane decides. Nothing if a walk does not close.
std::optional<Lists<std::uint32_t>> trace_darts(std::span<const Dart> darts, LoopClosing closing);

}  // namespace brepbench::models
