// Whether times changed between two runs, on a machine whose speed did not stay the same.
#pragma once

#include <brepbench/results/results.hpp>

#include <span>

namespace brepbench {

/// One structure's time for one metric in both runs. Both have samples and a positive value.
struct TimePair {
  const Measurement* before = nullptr;
  const Measurement* after = nullptr;
  /// The model outgrows a core's own caches, so the time also depends on the one that all share.
  bool is_large = false;
};

enum class TimeVerdict : std::uint8_t { same, slower, faster, too_noisy };

struct TimeChange {
  /// After over before, divided by the same for the rest of the run.
  double relative = 1;
  TimeVerdict verdict = TimeVerdict::same;
};

/// One for each pair. The pairs are all that the runs share, since each is judged by the others.
std::vector<TimeChange> judge_times(std::span<const TimePair> pairs, double threshold);

}  // namespace brepbench
