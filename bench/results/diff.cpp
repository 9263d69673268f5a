#include <brepbench/results/conditions.hpp>
#include <brepbench/results/diff.hpp>
#include <brepbench/results/diff_text.hpp>
#include <brepbench/results/row_index.hpp>
#include <brepbench/results/time_changes.hpp>

#include <fmt/core.h>

#include <algorithm>
#include <set>

namespace brepbench {
namespace {

/// Misses also move with the addresses that the allocator happens to give, so a change must pass
/// both this fraction and this number for each item.
constexpr double miss_threshold = 0.10;
constexpr double least_miss_change = 0.05;

/// The larger structures take about a megabyte at this many blades and edges.
constexpr std::uint64_t most_elements_in_cache = 10'000;

bool is_large(const Results& results, const Measurement& row) {
  const ModelInfo* model = results.find_model(row.model);
  return model != nullptr && model->counts.blades + model->counts.edges > most_elements_in_cache;
}

bool has_count_changed(const MeasurementChange& change, const DiffOptions& options) {
  const auto [low, high] = std::minmax(change.before.value, change.after.value);
  const std::string& metric = change.after.metric;
  if (metric.starts_with(misses_prefix)) {
    return high > low * (1 + std::max(miss_threshold, options.count_threshold)) &&
           high - low > least_miss_change;
  }
  return high > low * (1 + (timed_metric_of(metric).empty() ? 0 : options.count_threshold));
}

/// `before`, in which each model has the name that its content has in `after`. A model that `after`
/// lacks gets a name that none there has.
Results with_later_names(Results before, const Results& after, std::vector<std::string>& warnings) {
  std::map<std::string, std::string> names;
  for (const ModelInfo& model : before.models) {
    const ModelInfo* namesake = after.find_model(model.name);
    if (namesake != nullptr && is_same_model(model, *namesake)) continue;
    const auto same = std::ranges::find_if(
        after.models, [&](const ModelInfo& one) { return is_same_model(model, one); });
    if (same != after.models.end()) {
      names[model.name] = same->name;
    } else if (namesake != nullptr) {
      warnings.push_back("the model " + model.name + " changed, so its figures are not compared");
      names[model.name] = model.name + " (as it was)";
    }
  }
  for (Measurement& row : before.measurements) {
    if (const auto name = names.find(row.model); name != names.end()) row.model = name->second;
  }
  for (std::string& fault : before.faults) {
    for (const auto& [old_name, name] : names) {
      const std::size_t place = fault.find(" on " + old_name + " (");
      if (place == std::string::npos) continue;
      fault.replace(place + 4, old_name.size(), name);
      break;
    }
  }
  return before;
}

std::vector<std::string> doubts(const Results& before, const Results& after) {
  std::vector<ChangedCondition> changes = changed_platform(before.environment, after.environment);
  for (const StructureInfo& structure : after.structures) {
    const StructureInfo* known = before.find_structure(structure.name);
    if (known == nullptr || !changed_platform(before.environment, after.environment).empty())
      continue;
    for (const ChangedCondition& change : changed_build(*known, structure))
      changes.push_back(change);
  }
  if (before.environment.seed != after.environment.seed) {
    changes.push_back(
        {"seed", std::to_string(before.environment.seed), std::to_string(after.environment.seed)});
  }
  std::vector<std::string> warnings;
  warnings.reserve(changes.size());
  for (const ChangedCondition& change : changes) warnings.push_back(to_string(change));
  if (before.fuzz && !after.fuzz) warnings.emplace_back("only the earlier run was fuzzed");
  return warnings;
}

std::vector<std::string> those_not_in(const std::vector<std::string>& known,
                                      std::vector<std::string> lines) {
  std::erase_if(lines,
                [&](const std::string& line) { return std::ranges::count(known, line) > 0; });
  return lines;
}

void judge_runs(ResultsDiff& diff, const Results& before, const Results& after,
                const DiffOptions& options) {
  std::vector<std::string>& incomplete =
      options.allows_incomplete ? diff.warnings : diff.incomplete_runs;
  if (!before.complete) incomplete.emplace_back("the earlier run did not end");
  if (!after.complete) incomplete.emplace_back("the later run did not end");
  diff.new_faults = those_not_in(before.faults, after.faults);
  if (!after.fuzz) return;
  for (const std::string& failure :
       those_not_in(before.fuzz.value_or(FuzzSummary{}).failures, after.fuzz->failures)) {
    if (options.allows_fuzz_failures) {
      diff.warnings.push_back("fuzzing failed: " + failure);
    } else {
      diff.new_fuzz_failures.push_back(failure);
    }
  }
}

bool has_counted_costs(const Results& results) {
  return std::ranges::any_of(results.measurements, [](const Measurement& row) {
    return !timed_metric_of(row.metric).empty();
  });
}

/// Judges all but the times, and returns those.
std::vector<TimePair> judge_rows(ResultsDiff& diff, const Results& before, const Results& after,
                                 const DiffOptions& options) {
  const RowIndex later(after);
  const bool can_count = has_counted_costs(after);
  std::set<const Measurement*> matched;
  std::vector<TimePair> times;
  for (const Measurement& old_row : before.measurements) {
    const Measurement* row = later.find(key_of(old_row));
    if (row == nullptr) {
      ++diff.unmatched;
      const bool is_expected = can_count || timed_metric_of(old_row.metric).empty();
      if (old_row.ok() && is_expected) diff.missing.push_back(old_row);
      continue;
    }
    if (!matched.insert(row).second) continue;
    const MeasurementChange change{old_row, *row};
    const bool have_values = old_row.ok() && row->ok();
    if (have_values && !old_row.samples.empty() && !row->samples.empty()) {
      if (old_row.value > 0 && row->value > 0)
        times.push_back({&old_row, row, is_large(after, *row)});
    } else if (have_values ? has_count_changed(change, options) : old_row.status != row->status) {
      (growth_of(change) > 1 ? diff.regressions : diff.improvements).push_back(change);
    }
  }
  diff.compared = matched.size();
  diff.unmatched += after.measurements.size() - matched.size();
  return times;
}

void judge_time_pairs(ResultsDiff& diff, const Results& before, const Results& after,
                      std::span<const TimePair> times, double threshold) {
  const RowIndex earlier(before);
  const RowIndex later(after);
  const std::vector<TimeChange> changes = judge_times(times, threshold);
  for (std::size_t i = 0; i < times.size(); ++i) {
    const Measurement* old_row = times[i].before;
    const Measurement* row = times[i].after;
    const auto& [relative, verdict] = changes[i];
    if (earlier.cost_of(*old_row, instructions_prefix) != nullptr &&
        later.cost_of(*row, instructions_prefix) != nullptr) {
      ++diff.judged_by_counts;
    } else if (verdict == TimeVerdict::too_noisy) {
      ++diff.too_noisy;
    } else if (verdict != TimeVerdict::same) {
      (verdict == TimeVerdict::slower ? diff.regressions : diff.improvements)
          .push_back({*old_row, *row, relative});
    }
  }
  if (diff.judged_by_counts == times.size()) return;
  if (has_counted_costs(before) != has_counted_costs(after)) {
    diff.warnings.emplace_back("only one run has counted costs, so the times are judged");
  }
  for (const auto& [results, which] : {std::pair{&before, "earlier"}, {&after, "later"}}) {
    for (const std::string& warning : load_warnings(*results)) {
      diff.warnings.push_back(fmt::format("in the {} run, {}", which, warning));
    }
  }
}

}  // namespace

ResultsDiff diff_results(const Results& before, const Results& after, const DiffOptions& options) {
  ResultsDiff diff{.warnings = doubts(before, after)};
  const Results earlier = with_later_names(before, after, diff.warnings);
  judge_runs(diff, earlier, after, options);
  const std::vector<TimePair> times = judge_rows(diff, earlier, after, options);
  judge_time_pairs(diff, earlier, after, times, options.time_threshold);

  const bool may_lack = options.allows_missing || (options.allows_incomplete && !after.complete);
  if (may_lack && !diff.missing.empty()) {
    diff.warnings.push_back(fmt::format("the later run lacks {} figures", diff.missing.size()));
    diff.missing.clear();
  }
  std::ranges::sort(diff.regressions, std::greater{}, growth_of);
  std::ranges::sort(diff.improvements, {}, growth_of);
  for (const Results* results : {&before, &after}) {
    for (const StructureInfo& structure : results->structures) {
      if (std::ranges::count(diff.structures, structure.name) == 0) {
        diff.structures.push_back(structure.name);
      }
    }
  }
  return diff;
}

ResultsDiff diff_results(const Results& before, const Results& after, double threshold) {
  return diff_results(before, after, DiffOptions{.time_threshold = threshold});
}

}  // namespace brepbench
