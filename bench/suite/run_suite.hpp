#pragma once

#include <brepbench/bench/suite/suite_plan.hpp>
#include <brepbench/results/results.hpp>

namespace brepbench::bench {

/// Is told, before each comparison, how much is done, from 0 to 1, and what comes next.
using Progress = std::function<void(double done, std::string_view next)>;

/// Measures the suite's plan, and keeps results.json and results.csv in `folder` up to date as it
/// goes. If the folder has them from an earlier run, they stay until this one is complete. On
/// SIGINT or SIGTERM it ends the comparison at hand, saves, and lets the signal take its course.
/// Throws InputError if it cannot write.
Results run_suite(const Suite& suite, const SuitePlan& plan, const std::string& folder,
                  const Progress& progress = {}, std::optional<FuzzSummary> fuzz = {});

}  // namespace brepbench::bench
