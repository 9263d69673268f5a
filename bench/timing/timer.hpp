// Times the trials of one comparison on Google Benchmark.
#pragma once

#include <brepbench/bench/timing/trial.hpp>

#include <algorithm>
#include <cstdint>
#include <memory>
#include <span>
#include <string>
#include <vector>

namespace brepbench::bench {

struct Pace {
  std::uint32_t repetitions = 9;
  /// A sample is as many whole batches as take about this long, and at least one.
  double sample_seconds = 0.002;
  /// The repetitions are dealt to this many passes over a model's metrics. A machine's slow spells
  /// outlast one comparison, so samples taken in a row would hide them from the spread.
  std::uint32_t rounds = 3;
  /// A comparison gets up to this many more rounds while a structure is too noisy to tell from the
  /// best.
  std::uint32_t extra_rounds = 0;
  /// Passes over a model's metrics begin at least this far apart, so that even a short run meets
  /// more than one state of the machine.
  double round_seconds = 0;

  [[nodiscard]] std::uint32_t round_count() const { return std::min(rounds, repetitions); }
  /// The pace of one round, counted from 0. An extra round is as long as the first.
  [[nodiscard]] Pace of_round(std::uint32_t round) const {
    if (round >= round_count()) round = 0;
    return {(repetitions + round_count() - 1 - round) / round_count(), sample_seconds, 1};
  }
};

struct Timing {
  /// CPU nanoseconds per item, one for each repetition.
  std::vector<double> samples;
  /// If not empty, what the trial got wrong. The samples then mean nothing.
  std::string fault;
};

/// Each repetition takes one sample of every trial, so that a slow spell of the machine strikes
/// them alike, and starts with another trial than the repetition before.
std::vector<Timing> time_interleaved(std::span<const std::unique_ptr<Trial>> trials,
                                     const Pace& pace);

/// The batches of one sample. Without any, their number is yet to be found.
struct BatchSeries {
  std::size_t batches = 0;
  std::size_t warm_ups = 0;
};

/// The same, with a series for each trial. It fills in those that are empty, so that a later round
/// need not find them again.
std::vector<Timing> time_interleaved(std::span<const std::unique_ptr<Trial>> trials,
                                     const Pace& pace, std::span<BatchSeries> series);

/// The CPU nanoseconds of a fixed loop, which is limited by instructions and so is among the first
/// to suffer when the core is shared.
double time_reference_loop();

/// Keeps freed memory from the system. Left alone, glibc moves its limits as it goes, and whether a
/// batch pays for fresh pages then depends on which structure ran before it.
void keep_freed_memory();

}  // namespace brepbench::bench
