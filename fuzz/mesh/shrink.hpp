#pragma once

#include <brepbench/fuzz/mesh/summary.hpp>

namespace brepbench::meshes {

/// The failure with the same signature that has the fewest calls, and then the smallest start mesh,
/// among those found within about so many seconds. It is confirmed on a restarted adapter.
MeshFailure shrink(const MeshFailure& failure, Adapter& adapter, double seconds);

}  // namespace brepbench::meshes
