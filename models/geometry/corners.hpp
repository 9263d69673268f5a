#pragma once

#include <brepbench/models/geometry/patches.hpp>
#include <brepbench/models/geometry/shape.hpp>
#include <brepbench/operators/model/snapshot/index.hpp>

namespace brepbench::models {

/// By vertex: the numbers of its disks if its link has several pieces, and otherwise nothing.
Lists<std::uint32_t> disks_of_pinched_vertices(const SnapshotIndex& topology);

/// The corners with several disks, by where the pieces of each link lie on the vertex's sphere.
/// Corners and pieces form a tree even where pieces cross.
Lists<Nook> corners_by_position(const SnapshotIndex& topology, const Patches& patches,
                                Shape& shape);

}  // namespace brepbench::models
