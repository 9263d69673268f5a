#pragma once

#include <brepbench/models/model.hpp>
#include <brepbench/operators/checking/plugin/plugin.hpp>

#include <optional>

namespace brepbench::models {

/// Whether a structure can hold a model, and as what.
struct Conversion {
  /// What Subject::load takes. Its elements are numbered as the model's are.
  std::optional<Snapshot> snapshot;
  /// If there is no snapshot: why, naming an element.
  std::string reason;

  explicit operator bool() const { return snapshot.has_value(); }
};

/// Drops the corners and regions that the target does not store. Those that it needs and the model
/// lacks are derived where only one choice exists or the points decide. Refuses otherwise, and
/// refuses a model outside the target's domain. The model's snapshot is well formed.
Conversion convert(Model model, const Plugin& target);

}  // namespace brepbench::models
