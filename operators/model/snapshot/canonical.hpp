// The form in which snapshots are compared. All of this needs well-formed snapshots.
#pragma once

#include <brepbench/operators/model/snapshot/snapshot.hpp>
#include <brepbench/operators/model/violation.hpp>

namespace brepbench {

/// Only loops are renumbered.
/// - Each cycle starts at its least blade.
/// - Loops are numbered by face: the outer loop, the holes with blades by least blade, then the
///   rings by vertex. Rings at one vertex keep their order.
/// - A disk is named by its least nook. A corner's disks are sorted, and so are the corners.
///   Corners with fewer than two disks are left out.
///
/// `by_loop`, unless it is empty, has an item for each loop and is reordered with them.
void canonicalize(Snapshot& snapshot, std::span<Loop> by_loop = {});

[[nodiscard]] Snapshot canonical(Snapshot snapshot);

/// The first difference between two canonical snapshots, as an Invariant::snapshot with the
/// element and both answers. Regions and corners are compared only if both have them.
[[nodiscard]] std::optional<Violation> first_difference(const Snapshot& expected,
                                                        const Snapshot& found);

void drop_corners(Snapshot& snapshot);
void drop_regions(Snapshot& snapshot);

}  // namespace brepbench
