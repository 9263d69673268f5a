// Stateful properties, checked by RapidCheck.
#pragma once

#include <brepbench/fuzz/generation/search_space.hpp>
#include <brepbench/fuzz/summary.hpp>

namespace brepbench::fuzz {

struct PropertyResult {
  /// RapidCheck's report with its shrunk commands. Empty if the properties held.
  std::string counterexample;
  Coverage coverage;
};

/// Runs random command sequences inside the search space, in this process. The commands state that
/// - after a call, each structure's snapshot is the reference's;
/// - a call and then its inverse change nothing;
/// - a bad call is refused and changes nothing;
/// - a snapshot read from one structure and loaded into another reads back the same;
///
/// and each sequence, undone, leaves the model that it started from.
PropertyResult check_properties(std::span<const Plugin> structures, const SearchSpace& search_space,
                                std::uint64_t seed, int sequences);

}  // namespace brepbench::fuzz
