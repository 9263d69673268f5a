#pragma once

#include <brepbench/operators/model/snapshot/snapshot.hpp>

#include <string>

namespace brepbench {

/// The newest version of the JSON form, which docs/scripts.md defines.
inline constexpr int snapshot_format = 1;

/// A well-formed snapshot with its counts, as one line without the line break.
[[nodiscard]] std::string to_json(const Snapshot& snapshot);

}  // namespace brepbench
