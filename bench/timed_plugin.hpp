#pragma once

#include <brepbench/bench/kernels/timed_loops.hpp>
#include <brepbench/operators/checking/plugin/plugin.hpp>

namespace brepbench::bench {

/// A plug-in with the loops that are timed, as compiled for its structure.
struct TimedPlugin {
  Plugin plugin;
  TimedLoops loops;
  bool is_peer = false;
};

/// Those linked into this program. Defined by the source that brepbench_add_bench_registry()
/// writes.
std::span<const TimedPlugin> timed_plugins();

}  // namespace brepbench::bench
