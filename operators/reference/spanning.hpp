// Putting a face on a cycle and taking it off: what the sheet operators and edge pinches share.
#pragma once

#include <brepbench/operators/reference/trial.hpp>

namespace brepbench::reference {

/// The local conditions on a new face's boundary.
std::optional<Refusal> not_a_simple_cycle(const Records& records, std::span<const Passage> cycle);

/// CloseRegion with `split`, SpanCycle with null, with all their conditions.
Result<Made> put_face(Trial& trial, std::span<const Passage> cycle, std::span<const Nook> disks,
                      const RegionSplit* split);

/// Checks that two sides lie in one region or, if one is `dying`, that its region can die.
/// Returns the voids of that region.
Result<std::vector<Part>> voids_freed(const ReferenceView& model, Part front, Part back,
                                      std::optional<Side> dying);

/// Kills a face on a simple cycle, and the region on side `dying`. Returns the call that puts
/// both back, but for its voids.
CloseRegion take_face(Records& records, Face face, std::optional<Side> dying);

}  // namespace brepbench::reference
