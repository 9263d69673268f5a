#pragma once

#include <brepbench/operators/model/domain.hpp>
#include <brepbench/operators/model/snapshot/snapshot.hpp>

#include <optional>
#include <string>

namespace brepbench {

class SnapshotIndex;

/// What keeps a model out of a domain.
struct Obstacle {
  std::string reason;  ///< Such as "an edge has 3 blades".
  Element element{};
};

/// "an edge has 3 blades (e7)"
std::string to_string(const Obstacle& obstacle);

/// Nothing if the domain holds the model of this well-formed snapshot. It is no obstacle that the
/// snapshot lacks regions or corners.
[[nodiscard]] std::optional<Obstacle> why_not(Domain domain, const Snapshot& snapshot);
[[nodiscard]] std::optional<Obstacle> why_not(Domain domain, const SnapshotIndex& model);

}  // namespace brepbench
