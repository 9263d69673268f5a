#pragma once

#include <brepbench/fuzz/enumerate/canonical_graph.hpp>
#include <brepbench/operators/model/snapshot/snapshot.hpp>

namespace brepbench::fuzz {

/// Two models have one shape if they differ only in the numbers of their elements and the
/// directions of their edges. A mirror image counts as another model. The snapshot is well formed
/// and has regions and corners. Throws std::length_error if it has over 255 elements and edge ends.
Shape shape_of(const Snapshot& snapshot);

}  // namespace brepbench::fuzz
