// What changed between two runs, beyond the noise.
#pragma once

#include <brepbench/results/results.hpp>

namespace brepbench {

/// The least change in a time that counts, beyond what the rest of its run explains.
inline constexpr double default_diff_threshold = 0.15;
/// The least change in instructions or reads that counts. Two runs agree to a quarter of it.
inline constexpr double default_count_threshold = 0.02;

struct MeasurementChange {
  Measurement before;
  Measurement after;
  /// Of a time: after over before, divided by the same for the rest of the run.
  std::optional<double> relative{};
};

struct DiffOptions {
  double time_threshold = default_diff_threshold;
  double count_threshold = default_count_threshold;
  bool allows_missing = false;
  /// It also allows the measurements that such a run did not reach.
  bool allows_incomplete = false;
  bool allows_fuzz_failures = false;
};

struct ResultsDiff {
  /// Slower, larger or no longer supported; the worst first.
  std::vector<MeasurementChange> regressions;
  std::vector<MeasurementChange> improvements;
  std::vector<std::string> new_faults;
  /// Reasons to doubt the comparison, such as another CPU, and what the options allowed.
  std::vector<std::string> warnings;
  std::size_t compared = 0;
  std::size_t unmatched = 0;  ///< Measurements of either run that the other lacks.
  // The next three hold only what the options do not allow.
  /// Figures of the earlier run that the later one lacks.
  std::vector<Measurement> missing{};
  std::vector<std::string> incomplete_runs{};  ///< A sentence for each.
  std::vector<std::string> new_fuzz_failures{};
  /// Of those compared: the times whose counted costs were judged in their place.
  std::size_t judged_by_counts = 0;
  /// Of those compared: the times that grew by over the threshold, but not beyond the noise.
  std::size_t too_noisy = 0;
  /// Those of either run.
  std::vector<std::string> structures{};

  [[nodiscard]] bool got_worse() const {
    return !regressions.empty() || !new_faults.empty() || !missing.empty() ||
           !incomplete_runs.empty() || !new_fuzz_failures.empty();
  }
};

/// Models are matched by their content. A size changes if it differs at all, and a counted cost if
/// it passes its threshold. A time is judged only where a run lacks its instructions, and then
/// relative to the rest of its run.
ResultsDiff diff_results(const Results& before, const Results& after, const DiffOptions& options);
ResultsDiff diff_results(const Results& before, const Results& after,
                         double threshold = default_diff_threshold);

/// For a terminal: a line for each change, and a last line that sums up.
std::string to_string(const ResultsDiff& diff);

}  // namespace brepbench
