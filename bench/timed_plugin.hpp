#pragma once

#include <brepbench/bench/kernels/timed_loops.hpp>
#include <brepbench/operators/checking/plugin/plugin.hpp>

namespace brepbench::bench {

/// How a structure's timed loops were compiled.
struct StructureBuild {
  std::string_view compiler;
  /// Without the warnings. The options for inlining apply to the loops that only read.
  std::string_view flags;
  /// The target property BREPBENCH_LIBRARY_VERSION of the structure, such as "CGAL 5.5.1".
  std::string_view library;
};

/// A plug-in with the loops that are timed, as compiled for its structure.
struct TimedPlugin {
  Plugin plugin;
  TimedLoops loops;
  bool is_peer = false;
  StructureBuild build{};
};

/// Those linked into this program. Defined by the source that brepbench_add_bench_registry()
/// writes.
std::span<const TimedPlugin> timed_plugins();

}  // namespace brepbench::bench
