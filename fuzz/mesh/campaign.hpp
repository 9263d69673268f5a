// Fuzzing a library through its adapter, in one call.
#pragma once

#include <brepbench/fuzz/mesh/known_failures.hpp>
#include <brepbench/fuzz/mesh/summary.hpp>
#include <brepbench/fuzz/process/allowance.hpp>

#include <functional>

namespace brepbench::meshes {

struct MeshCampaign {
  std::uint64_t seed = 1;
  /// It ends with whichever of the two runs out first. At least one is given.
  std::optional<std::uint64_t> runs = 200;
  std::optional<double> seconds{};
  /// The calls in each run.
  std::uint32_t steps = 50;
  /// The most edges of a mesh, or the most that a run adds to `start`. Most runs stay far below.
  std::uint32_t max_edges = 300;
  /// If given, every run starts from this mesh.
  std::optional<PolygonMesh> start{};
  /// If there are any, these inputs of the adapter's libFuzzer target are the runs.
  std::vector<std::string> inputs{};
  std::vector<KnownFailure> known{};
  /// After a failure that is not known.
  bool keeps_going = true;
  double shrink_seconds = fuzz::Allowance{}.shrink_seconds;
  /// If set, it is told now and then how much is done, from 0 to 1.
  std::function<void(double done)> progress{};
};

/// Throws InputError if the adapter is broken, or does not hold the start mesh.
MeshSummary run_campaign(const MeshCampaign& campaign, Adapter& adapter);

/// Throws InputError with this place unless the adapter holds the start mesh and offers the calls.
void check_playable(const MeshScript& script, const Profile& profile, const std::string& place);

/// The failure of an operator that was asked and never done. It has a declined example.
MeshFailure never_done_failure(Operation operation, const OperationCounts& counts);

}  // namespace brepbench::meshes
