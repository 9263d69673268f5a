#pragma once

#include <brepbench/bench/kernels/timed_loops.hpp>
#include <brepbench/operators/model/snapshot/index.hpp>

namespace brepbench::bench {

/// The edges of a closed manifold in an order in which surface operators can make them: a spanning
/// tree of struts, two edges for each handle, and then one edge for each face, which cuts just that
/// face off. Nothing for another model, or one with hole loops, rings or self-loops.
std::optional<std::vector<BuildStep>> plan_build(const SnapshotIndex& model);

}  // namespace brepbench::bench
