#pragma once

#include <brepbench/fuzz/mesh/protocol.hpp>

namespace brepbench::meshes {

struct KnownFailure {
  std::string signature;
  /// If given, it is played before the random runs, so that a rare failure is surely met.
  std::optional<MeshScript> script{};
};

/// Reads a file in which each line has a signature, and then perhaps the path of a saved failure,
/// relative to the file. A `#` starts a comment. Throws InputError.
std::vector<KnownFailure> read_known_failures(const std::string& path);

}  // namespace brepbench::meshes
