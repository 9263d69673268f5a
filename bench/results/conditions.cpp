#include <brepbench/results/conditions.hpp>
#include <brepbench/results/statistics.hpp>

#include <fmt/core.h>

#include <algorithm>

namespace brepbench {
namespace {

/// With more of the cores busy than this, a run is likely to share a core or a cache.
constexpr double busy_share = 0.25;
constexpr double unsteady_speed = 1.25;

std::vector<ChangedCondition> those_that_differ(std::vector<ChangedCondition> conditions) {
  std::erase_if(conditions, [](const ChangedCondition& one) { return one.before == one.after; });
  return conditions;
}

}  // namespace

std::vector<ChangedCondition> changed_platform(const Environment& before,
                                               const Environment& after) {
  return those_that_differ({{"CPU", before.cpu, after.cpu},
                            {"system", before.system, after.system},
                            {"compiler", before.compiler, after.compiler},
                            {"flags", before.flags, after.flags}});
}

std::vector<ChangedCondition> changed_build(const StructureInfo& before,
                                            const StructureInfo& after) {
  if (before.compiler.empty() || after.compiler.empty()) return {};
  return those_that_differ({{"compiler of " + after.name, before.compiler, after.compiler},
                            {"flags of " + after.name, before.flags, after.flags},
                            {"library of " + after.name, before.library, after.library}});
}

std::string to_string(const ChangedCondition& change) {
  return fmt::format(R"(the {} changed from "{}" to "{}")", change.what, change.before,
                     change.after);
}

std::vector<std::string> load_warnings(const Results& results) {
  if (std::ranges::all_of(results.measurements,
                          [](const Measurement& row) { return row.samples.empty(); })) {
    return {};
  }
  std::vector<std::string> warnings;
  const Environment& run = results.environment;
  if (run.load > busy_share * std::max(run.cores, 2U)) {
    warnings.push_back(
        fmt::format("other processes kept {:.1f} of the {} cores busy", run.load, run.cores));
  }
  std::vector<double> references;
  for (const Measurement& row : results.measurements) {
    for (const SampleRound& round : row.rounds) {
      if (round.reference > 0) references.push_back(round.reference);
    }
  }
  const double range =
      references.empty() ? 1 : quantile(references, 0.9) / quantile(references, 0.1);
  if (range > unsteady_speed) {
    warnings.push_back(fmt::format("the time of a fixed loop varied by a factor of {:.1f}", range));
  }
  return warnings;
}

}  // namespace brepbench
