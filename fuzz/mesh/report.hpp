// An adapter's failures and summaries, written for people and for CI servers.
#pragma once

#include <brepbench/fuzz/mesh/summary.hpp>

namespace brepbench::meshes {

/// The file that `brepbench replay` reads.
std::string script_text(const MeshFailure& failure, const Profile& profile);

/// Writes that file into the folder, under a name made of the adapter, the signature and a hash of
/// the script, and returns its path. Throws InputError.
std::string save_script(const MeshFailure& failure, const Profile& profile,
                        const std::string& folder);

/// Several lines: the signature, the finding, the mesh and the calls, the expected and the found
/// result side by side, and the replay command if one is given.
std::string report_of(const MeshFailure& failure, const Profile& profile,
                      const std::string& replay = {});

/// The table of the operators, what was not fuzzed, and the verdict.
std::string to_text(const MeshSummary& summary);

/// JUnit XML with a test case for each operator, for each failure and for each listed failure.
std::string to_junit(const MeshSummary& summary, bool requires_coverage);

}  // namespace brepbench::meshes
