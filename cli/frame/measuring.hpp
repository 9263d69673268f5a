// What `bench` and `compare` share.
#pragma once

#include <brepbench/bench/suite/run_suite.hpp>
#include <brepbench/cli/frame/command.hpp>
#include <brepbench/cli/frame/selection.hpp>

namespace brepbench {
class FolderLock;
}

namespace brepbench::cli {

class Measuring {
 public:
  /// Adds the extra rounds and the time between rounds to the pace.
  explicit Measuring(bench::Pace pace);

  /// All options but the models and the folder.
  void declare(Options& options);

  /// Fewer rounds save the setting up and the checking of each comparison.
  void use_rounds(std::uint32_t count) { suite_.pace.rounds = count; }
  void use_one_round() { use_rounds(1); }

  /// Settles the suite, loads its models, and makes and locks the folder. Throws InputError.
  void prepare(std::vector<bench::SuiteItem> items, bench::Shard shard, const std::string& folder);
  /// Applies Google Benchmark's options to the suite, as prepare() does. Throws InputError.
  void settle_options();
  [[nodiscard]] const bench::Suite& suite() const { return suite_; }

  /// Comes after prepare(). Wrong answers, fuzzing failures and warnings of load also go to stderr.
  [[nodiscard]] Results measure(std::optional<FuzzSummary> fuzz = {}) const;

  /// Whether measure() printed the results, as --benchmark_format asks. Nothing else may then go to
  /// stdout.
  [[nodiscard]] bool prints_results() const { return google_.format != "console"; }

 private:
  /// The options of Google Benchmark that have a meaning here.
  struct GoogleOptions {
    std::optional<std::string> filter;
    std::optional<std::uint32_t> repetitions;
    std::optional<std::string> min_time;
    std::optional<std::string> out;
    std::string out_format = "json";
    std::string format = "console";
    bool interleaves = false;
  };

  StructureSelection structures_;
  std::vector<std::string> orders_;
  std::string folder_;
  bench::Suite suite_;
  bench::SuitePlan plan_;
  GoogleOptions google_;
  std::shared_ptr<FolderLock> lock_;
};

Status status_of(const Results& results);

}  // namespace brepbench::cli
