// What a run asks of the copy of itself that it starts under Valgrind.
#pragma once

#include <brepbench/models/model.hpp>

#include <cstdint>
#include <string>
#include <vector>

namespace brepbench::bench {

/// Set in the environment of that copy, which reads its job from the standard input.
inline constexpr const char* counting_variable = "BREPBENCH_COUNTING";

/// For each task, the copy prints one line: `counted_word`, the task's number, its items and its
/// reads; or `fault_word`, the number, and what went wrong.
inline constexpr std::string_view counted_word = "brepbench-counted";
inline constexpr std::string_view fault_word = "brepbench-fault";

enum class CountingTool : std::uint8_t {
  callgrind,  ///< Instructions and misses, in a dump that has the task's number as its label.
  memcheck,   ///< Reads of the structure's records.
};

struct CountingTask {
  std::string metric;
  std::string structure;
};

struct CountingJob {
  CountingTool tool = CountingTool::callgrind;
  /// Already in its order. Only the snapshot and the points are passed on.
  models::Model model;
  std::uint64_t seed = 0;
  /// Those of one metric stand together. All are supported.
  std::vector<CountingTask> tasks;
};

/// The bytes of the job as they lie in memory, which only the same program can read.
std::string job_to_bytes(const CountingJob& job);
/// Throws InputError if there are too few.
CountingJob job_from_bytes(std::string_view bytes);

}  // namespace brepbench::bench
