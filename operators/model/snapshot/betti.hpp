#pragma once

#include <brepbench/operators/model/snapshot/snapshot.hpp>

namespace brepbench {

/// Components, cycles and enclosed volumes.
using Betti = std::array<std::int64_t, 3>;

/// Over GF(2), from the ranks of the boundary matrices: it reads no radial order, corner or region.
/// Needs a well-formed snapshot, which need not be embeddable.
[[nodiscard]] Betti betti_numbers(const Snapshot& snapshot);

}  // namespace brepbench
