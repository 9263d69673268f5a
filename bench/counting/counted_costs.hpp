// Costs that do not depend on what else the machine does: Valgrind counts them on the timed loops.
#pragma once

#include <brepbench/bench/metrics/bench_model.hpp>
#include <brepbench/results/results.hpp>

#include <functional>

namespace brepbench::bench {

inline constexpr const char* simulated_cache = "32 KiB of data, 8 ways, lines of 64 bytes";

/// Such as "valgrind-3.19.0". Throws InputError, with what to install, if costs cannot be counted.
std::string valgrind_version();

struct CountedCosts {
  struct Fault {
    Measurement row;  ///< The timed one.
    std::string what;
  };

  std::vector<Measurement> rows;
  std::vector<Fault> faults;
};

/// The instructions and misses of each of the timed rows, and for queries and steps the reads. A
/// row that is unsupported has costs that are unsupported. This program is started again, and must
/// then call serve_counting_job(). The result is empty once `should_stop` returns true. Throws
/// InputError if Valgrind fails.
CountedCosts count_costs(const BenchModel& input, std::span<const Measurement> timed,
                         const std::function<bool()>& should_stop);

}  // namespace brepbench::bench
