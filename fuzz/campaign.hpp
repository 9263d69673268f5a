// Differential fuzzing in one call.
#pragma once

#include <brepbench/fuzz/process/allowance.hpp>
#include <brepbench/fuzz/summary.hpp>
#include <brepbench/operators/checking/plugin/plugin.hpp>

#include <functional>

namespace brepbench::fuzz {

struct Campaign {
  std::vector<Plugin> structures;
  std::uint64_t seed = 1;
  /// It ends with whichever of the two runs out first. At least one is given.
  std::optional<std::uint64_t> runs = 200;
  std::optional<double> seconds{};
  /// In each run.
  std::uint32_t steps = 200;
  /// The most that a run adds to its start model.
  std::uint32_t max_edges = 64;
  /// A model with regions and corners, from which every run starts. If it is not embeddable, only
  /// the operators that leave shells and regions alone are drawn.
  std::optional<Snapshot> start{};
  /// If given, all runs stay inside it. Otherwise they take turns among the structures' domains.
  std::optional<Domain> domain{};
  /// If there are any, these inputs of the domain's libFuzzer target are the runs.
  std::vector<std::string> inputs{};
  /// After a failure, with the other structures.
  bool keeps_going = true;
  std::uint32_t jobs = 1;
  Allowance allowance{};
  /// If not empty, the file for the only structure's snapshot after each step, one per line.
  /// It needs a single job.
  std::string snapshots_file{};
  /// If set, it is told now and then how much is done, from 0 to 1.
  std::function<void(double done)> progress{};
};

/// The runs take place in child processes, so it returns whatever the structures do. Call it while
/// the process has one thread. Throws InputError if the campaign asks for what cannot be done.
Summary run_campaign(const Campaign& campaign);

}  // namespace brepbench::fuzz
