// The conditions under which a run was made, as sentences for the user.
#pragma once

#include <brepbench/results/results.hpp>

namespace brepbench {

/// One condition that two runs do not share.
struct ChangedCondition {
  std::string what;  ///< Such as "CPU".
  std::string before;
  std::string after;
};

/// Of the CPU, the system, the compiler and the flags. Figures that differ in them are not samples
/// of one quantity.
std::vector<ChangedCondition> changed_platform(const Environment& before, const Environment& after);

/// Of the compiler, the flags and the library, where both runs recorded them.
std::vector<ChangedCondition> changed_build(const StructureInfo& before,
                                            const StructureInfo& after);

/// "the CPU changed from "A" to "B"".
std::string to_string(const ChangedCondition& change);

/// Why the times of these results deserve less trust than usual: other load, or a machine whose
/// speed changed. Each is a sentence without its full stop.
std::vector<std::string> load_warnings(const Results& results);

}  // namespace brepbench
