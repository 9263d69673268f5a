#include <brepbench/bench/timing/timer.hpp>

#include <benchmark/benchmark.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <exception>

#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace brepbench::bench {
namespace {

/// A longer batch outlasts whatever the cache held, so a warm-up would only double the cost.
constexpr double longest_warmed_batch = 0.01;
/// Bounds the copies that a trial prepares for a model of a few faces.
constexpr double most_batches = 20'000;

class SecondsReporter final : public benchmark::BenchmarkReporter {
 public:
  bool ReportContext(const Context& /*context*/) override { return true; }
  void ReportRuns(const std::vector<Run>& runs) override {
    if (!runs.empty()) seconds_ = runs.front().cpu_accumulated_time;
  }
  [[nodiscard]] double seconds() const { return seconds_; }

 private:
  double seconds_ = 0;
};

/// Google Benchmark takes its settings from BENCHMARK_* variables unless arguments override them.
/// Some of those would make it skip, repeat or redirect a series.
void pin_library_settings() {
  static std::vector<std::string> words{"brepbench",
                                        "--benchmark_list_tests=false",
                                        "--benchmark_min_warmup_time=0",
                                        "--benchmark_enable_random_interleaving=false",
                                        "--benchmark_report_aggregates_only=false",
                                        "--benchmark_display_aggregates_only=false",
                                        "--benchmark_format=console",
                                        "--benchmark_out=",
                                        "--benchmark_out_format=json",
                                        "--benchmark_color=false",
                                        "--benchmark_perf_counters=",
                                        "--benchmark_time_unit=ns",
                                        "--benchmark_dry_run=false",
                                        "--v=0"};
  std::vector<char*> arguments(words.size());
  std::ranges::transform(words, arguments.begin(), [](std::string& word) { return word.data(); });
  auto count = static_cast<int>(arguments.size());
  benchmark::Initialize(&count, arguments.data());
}

/// The CPU time of the series' batches.
double run_series(Trial& trial, BatchSeries series) {
  trial.prepare(series.warm_ups + series.batches);
  std::exception_ptr thrown;
  const auto body = [&](benchmark::State& state) {
    std::size_t batch = 0;
    try {
      while (batch < series.warm_ups) trial.run(batch++);
      for ([[maybe_unused]] auto iteration : state) trial.run(batch++);
    } catch (...) {
      thrown = std::current_exception();
      state.SkipWithError("the trial threw");
    }
  };
  benchmark::RegisterBenchmark("trial", body)
      ->Iterations(static_cast<benchmark::IterationCount>(series.batches))
      ->Repetitions(1);
  SecondsReporter reporter;
  benchmark::RunSpecifiedBenchmarks(&reporter, "trial");
  benchmark::ClearRegisteredBenchmarks();
  if (thrown) std::rethrow_exception(thrown);
  // A clock that is too coarse must not give a time of 0.
  return std::max(reporter.seconds(), 1e-9);
}

BatchSeries calibrate(Trial& trial, double sample_seconds) {
  BatchSeries series{.batches = 1};
  while (true) {
    const double seconds = run_series(trial, series);
    trial.release();
    const auto batches = static_cast<double>(series.batches);
    const double wanted = std::min(std::ceil(sample_seconds * batches / seconds), most_batches);
    const bool is_settled = wanted <= 2 * batches;
    series = {static_cast<std::size_t>(std::clamp(wanted, 1.0, 16 * batches)),
              seconds / batches < longest_warmed_batch ? 1U : 0U};
    if (is_settled) return series;
  }
}

/// Sums entries of a table that lies in the first cache, at places that the table itself gives.
class ReferenceTrial final : public Trial {
 public:
  ReferenceTrial() {
    for (std::size_t i = 0; i < table_.size(); ++i) {
      table_.at(i) = static_cast<std::uint32_t>(i * 37 % table_.size());
    }
  }
  [[nodiscard]] std::size_t items() const override { return 1; }
  void run(std::size_t /*batch*/) override {
    for (int pass = 0; pass < 16; ++pass) {
      std::uint64_t sum = 0;
      for (const std::uint32_t entry : table_) sum += std::uint64_t{table_[table_[entry]]} * entry;
      benchmark::DoNotOptimize(sum);
    }
  }
  void check() override {}

 private:
  std::array<std::uint32_t, 1024> table_{};
};

/// Does nothing for a trial that has failed before.
void unless_faulty(Timing& timing, auto step) {
  try {
    if (timing.fault.empty()) step();
  } catch (const std::bad_alloc&) {
    throw;
  } catch (const std::exception& error) {
    timing.fault = error.what();
  }
}

}  // namespace

std::vector<Timing> time_interleaved(std::span<const std::unique_ptr<Trial>> trials,
                                     const Pace& pace) {
  std::vector<BatchSeries> series(trials.size());
  return time_interleaved(trials, pace, series);
}

std::vector<Timing> time_interleaved(std::span<const std::unique_ptr<Trial>> trials,
                                     const Pace& pace, std::span<BatchSeries> series) {
  pin_library_settings();
  keep_freed_memory();
  std::vector<Timing> timings(trials.size());
  for (std::size_t i = 0; i < trials.size(); ++i) {
    if (series[i].batches > 0) continue;
    unless_faulty(timings[i], [&] { series[i] = calibrate(*trials[i], pace.sample_seconds); });
  }
  for (std::uint32_t repetition = 0; repetition < pace.repetitions; ++repetition) {
    for (std::size_t turn = 0; turn < trials.size(); ++turn) {
      const std::size_t i = (turn + repetition) % trials.size();
      Trial& trial = *trials[i];
      unless_faulty(timings[i], [&] {
        const auto items = static_cast<double>(series[i].batches * trial.items());
        timings[i].samples.push_back(1e9 * run_series(trial, series[i]) / items);
        if (repetition + 1 == pace.repetitions) trial.check();
        trial.release();
      });
    }
  }
  return timings;
}

double time_reference_loop() {
  ReferenceTrial trial;
  constexpr BatchSeries series{.batches = 8, .warm_ups = 1};
  pin_library_settings();
  return 1e9 * std::min(run_series(trial, series), run_series(trial, series)) / series.batches;
}

void keep_freed_memory() {
#ifdef __GLIBC__
  mallopt(M_MMAP_MAX, 0);
  mallopt(M_TRIM_THRESHOLD, -1);
#endif
}

}  // namespace brepbench::bench
