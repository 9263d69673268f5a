#include <brepbench/bench/counting/counting_process.hpp>
#include <brepbench/bench/metrics/catalogue.hpp>
#include <brepbench/cli/frame/measuring.hpp>
#include <brepbench/operators/model/support/printable.hpp>

#include <fmt/core.h>
#include <unistd.h>

namespace brepbench::cli {
namespace {

class RunBenchmarks final : public Action {
 public:
  void declare(Options& options) override {
    options.add("--model MODEL", models_,
                "A file or a generator; repeatable. Without any, the standard suite");
    measuring_.declare(options);
    options.add("--shard I/N", shard_, "Only part I of N; `report` merges the parts");
    options.add("--out DIR", folder_, "Where results.json and results.csv go");
    options.add("--list", list_, "Print the metrics' names, and measure nothing");
    options.add("--benchmark_list_tests", list_, "As --list");
  }

  Status run() override {
    if (bench::is_counting_process()) {
      bench::serve_counting_job(bench::timed_plugins());
      return Status::done;
    }
    if (list_) {
      measuring_.settle_options();
      for (const auto* metric : bench::metrics_matching({measuring_.suite().filter})) {
        fmt::print("{}\n", metric->name);
      }
      return Status::done;
    }
    measuring_.prepare(models_.empty() ? bench::standard_items() : bench::items_for(models_),
                       bench::parse_shard(shard_), folder_);
    const Results results = measuring_.measure();
    if (access((folder_ + "/report.html").c_str(), F_OK) == 0) {
      fmt::print(stderr, "note: the report in {} shows earlier results; `report` renews it\n",
                 printable(folder_));
    }
    if (!measuring_.prints_results()) {
      fmt::print("{0} measurements: {1}/results.json and {1}/results.csv\n",
                 results.measurements.size(), printable(folder_));
    }
    return status_of(results);
  }

 private:
  Measuring measuring_{bench::Pace{}};
  std::vector<std::string> models_;
  std::string shard_ = "1/1";
  std::string folder_ = "brepbench-out";
  bool list_ = false;
};

}  // namespace

Command bench_command() {
  return {
      "bench",
      "Count storage, and time queries, operators and workloads",
      {"bench --model cells:10 --filter '^query' --out results",
       "bench --model part.obj --order given --order shuffled --structure feather --out results",
       "bench --model tri-torus:2000 --filter '^query' --counts --out results",
       "bench --shard 2/4 --out part-2"},
      std::make_unique<RunBenchmarks>()};
}

}  // namespace brepbench::cli
