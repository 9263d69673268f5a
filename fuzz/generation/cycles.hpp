#pragma once

#include <brepbench/fuzz/generation/picker.hpp>

namespace brepbench::fuzz {

using Cycle = std::vector<Passage>;

/// A cycle of `shortest` to `longest` edges that could bound a new face: no vertex and no edge
/// occurs twice, and at each vertex both wedges open into one corner. Empty if none is found.
Cycle pick_cycle(Picker& pick, std::size_t shortest, std::size_t longest);

/// Some of the disks that may go behind a face on the cycle, at the corners that it splits.
std::vector<Nook> pick_disks_behind(Picker& pick, const Cycle& cycle);

/// How the region would split, should a face on the cycle separate its shell.
RegionSplit pick_split(Picker& pick, const Cycle& cycle);

}  // namespace brepbench::fuzz
