// The copy of the program that runs under Valgrind.
#pragma once

#include <brepbench/bench/timed_plugin.hpp>

namespace brepbench::bench {

/// Whether count_costs() started this process.
bool is_counting_process();

/// Reads a job from the standard input, and runs one batch of each task's trial for Valgrind to
/// count.
void serve_counting_job(std::span<const TimedPlugin> available);

}  // namespace brepbench::bench
