#include <brepbench/cli/frame/measuring.hpp>
#include <brepbench/cli/frame/progress.hpp>
#include <brepbench/models/notices.hpp>
#include <brepbench/operators/model/input_error.hpp>
#include <brepbench/operators/model/support/files.hpp>
#include <brepbench/operators/model/support/printable.hpp>
#include <brepbench/operators/model/support/suggestion.hpp>
#include <brepbench/results/conditions.hpp>
#include <brepbench/results/exports.hpp>
#include <brepbench/results/files.hpp>
#include <brepbench/results/results_folder.hpp>

#include <fmt/core.h>

#include <algorithm>
#include <charconv>
#include <cmath>

namespace brepbench::cli {
namespace {

/// Reads "0.5" or "0.5s".
double sample_seconds_of(const std::string& text) {
  const char* const end = text.data() + text.size() - (text.ends_with('s') ? 1 : 0);
  double seconds = 0;
  if (std::from_chars(text.data(), end, seconds).ptr != end || !std::isfinite(seconds) ||
      seconds <= 0) {
    throw InputError("--benchmark_min_time",
                     "expected seconds above 0, such as 0.01s, found " + in_quotes(text));
  }
  return seconds;
}

void expect_format(const std::string& option, const std::string& format,
                   const std::vector<std::string_view>& known) {
  if (std::ranges::count(known, format) > 0) return;
  throw InputError(option, unknown_name("format", format, known));
}

std::string in_format(const Results& results, const std::string& format) {
  return format == "csv" ? results_to_csv(results) : to_google_benchmark_json(results);
}

}  // namespace

Measuring::Measuring(bench::Pace pace) {
  suite_.pace = pace;
  suite_.pace.extra_rounds = 4;
  suite_.pace.round_seconds = 0.5;
}

void Measuring::declare(Options& options) {
  structures_.declare(options);
  options.add("--filter REGEX", suite_.filter, "Only the metrics in whose names this is found");
  options.add("--order ORDER", orders_, "Of the elements: given, shuffled or sorted; repeatable");
  options.add("--repetitions N", suite_.pace.repetitions, "Samples of each time");
  options.add("--seed N", suite_.seed, "For all that is random");
  options.add("--counts", suite_.counts,
              "Also count instructions, cache misses and links read, under Valgrind");
  options.add("--extra-rounds N", suite_.pace.extra_rounds,
              "The most further rounds for times that are too noisy to rank");
  options.add("--round-seconds N", suite_.pace.round_seconds,
              "The least time between the starts of two rounds");
  options.add("--benchmark_filter REGEX", google_.filter, "As --filter");
  options.add("--benchmark_repetitions N", google_.repetitions, "As --repetitions");
  options.add("--benchmark_min_time SECONDS", google_.min_time, "The length of one sample");
  options.add("--benchmark_out FILE", google_.out, "Also write the times to this file");
  options.add("--benchmark_out_format FORMAT", google_.out_format, "Of that file: json or csv");
  options.add("--benchmark_format FORMAT", google_.format, "Of stdout: console, json or csv");
  options.add("--benchmark_enable_random_interleaving", google_.interleaves,
              "Changes nothing: the samples always take turns");
}

void Measuring::settle_options() {
  if (google_.filter) suite_.filter = *google_.filter == "all" ? "" : *google_.filter;
  if (google_.repetitions) suite_.pace.repetitions = *google_.repetitions;
  if (google_.min_time) suite_.pace.sample_seconds = sample_seconds_of(*google_.min_time);
  expect_format("--benchmark_out_format", google_.out_format, {"json", "csv"});
  expect_format("--benchmark_format", google_.format, {"console", "json", "csv"});
}

void Measuring::prepare(std::vector<bench::SuiteItem> items, bench::Shard shard,
                        const std::string& folder) {
  settle_options();
  suite_.items = std::move(items);
  suite_.shard = shard;
  suite_.select(bench::timed_plugins(), structures_.names());
  if (!orders_.empty()) {
    for (bench::SuiteItem& item : suite_.items) item.orders = bench::parse_orders(orders_);
  }
  plan_ = bench::plan_of(suite_);
  for (const models::Model& model : plan_.models) models::print_notices(model.name, model.notices);
  folder_ = folder;
  lock_.reset();
  lock_ = std::make_shared<FolderLock>(folder);
  for (const bench::TimedPlugin& timed : suite_.contenders) {
    if (timed.loops.are_optimised) continue;
    fmt::print(stderr, "warning: {} was built without optimisation, so its times mean little\n",
               timed.plugin.name);
  }
}

Results Measuring::measure(std::optional<FuzzSummary> fuzz) const {
  Progress progress("Measuring");
  Results results = bench::run_suite(
      suite_, plan_, folder_,
      [&](double done, std::string_view next) { progress.update(done, next); }, std::move(fuzz));
  progress.clear();
  for (const std::string& fault : results.faults) fmt::print(stderr, "wrong answer: {}\n", fault);
  if (results.fuzz) {
    for (const std::string& failure : results.fuzz->failures) {
      fmt::print(stderr, "fuzzing failed: {}\n", printable(failure));
    }
  }
  for (const std::string& warning : load_warnings(results)) {
    fmt::print(stderr, "warning: {}, so compare times only within this run\n", warning);
  }
  if (google_.out) write_file(*google_.out, in_format(results, google_.out_format));
  if (prints_results()) fmt::print("{}", in_format(results, google_.format));
  return results;
}

Status status_of(const Results& results) {
  const bool is_sound = results.faults.empty() && (!results.fuzz || results.fuzz->failures.empty());
  return is_sound ? Status::done : Status::fault;
}

}  // namespace brepbench::cli
