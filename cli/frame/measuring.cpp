#include <brepbench/cli/frame/measuring.hpp>
#include <brepbench/cli/frame/progress.hpp>
#include <brepbench/operators/model/support/files.hpp>

#include <fmt/core.h>

namespace brepbench::cli {

void Measuring::declare(Options& options) {
  structures_.declare(options);
  options.add("--filter REGEX", suite_.filter, "Only the metrics in whose names this is found");
  options.add("--order ORDER", orders_, "Of the elements: given, shuffled or sorted; repeatable");
  options.add("--repetitions N", suite_.pace.repetitions, "Samples of each time");
  options.add("--seed N", suite_.seed, "For all that is random");
}

void Measuring::prepare(std::vector<bench::SuiteItem> items, bench::Shard shard,
                        const std::string& folder) {
  suite_.items = std::move(items);
  suite_.shard = shard;
  suite_.select(bench::timed_plugins(), structures_.names());
  if (!orders_.empty()) {
    for (bench::SuiteItem& item : suite_.items) item.orders = bench::parse_orders(orders_);
  }
  plan_ = bench::plan_of(suite_);
  folder_ = folder;
  make_folder(folder);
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
      fmt::print(stderr, "fuzzing failed: {}\n", failure);
    }
  }
  return results;
}

Status status_of(const Results& results) {
  const bool is_sound = results.faults.empty() && (!results.fuzz || results.fuzz->failures.empty());
  return is_sound ? Status::done : Status::fault;
}

}  // namespace brepbench::cli
