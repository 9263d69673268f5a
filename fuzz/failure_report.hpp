// Failures and summaries, written for people and for CI servers.
#pragma once

#include <brepbench/fuzz/summary.hpp>

namespace brepbench::fuzz {

/// Writes the script into the folder, under a name made of the structure, the invariant and a hash
/// of the steps, and returns its path. Throws InputError.
std::string save_script(const Failure& failure, const std::string& folder);

/// Several lines: the structure, the invariant, the elements, both answers and the script. With
/// the path of the saved script, also the command that replays it.
std::string report_of(const Failure& failure, const std::string& path = {});

/// The same, with a replay command for another program than brepbench, such as a plug-in's.
std::string report_for(std::string_view program, const Failure& failure, const std::string& path);

/// JUnit XML with a test case for each structure, and one for the coverage if that is required.
std::string to_junit(const Summary& summary, bool requires_coverage);

}  // namespace brepbench::fuzz
