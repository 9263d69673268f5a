// What `bench` and `compare` share.
#pragma once

#include <brepbench/bench/suite/run_suite.hpp>
#include <brepbench/cli/frame/command.hpp>
#include <brepbench/cli/frame/selection.hpp>

namespace brepbench::cli {

class Measuring {
 public:
  explicit Measuring(bench::Pace pace) { suite_.pace = pace; }

  /// All options but the models and the folder.
  void declare(Options& options);

  /// Saves the setting up of each comparison for its further rounds.
  void use_one_round() { suite_.pace.rounds = 1; }

  /// Settles the suite, loads its models and makes the folder. Throws InputError.
  void prepare(std::vector<bench::SuiteItem> items, bench::Shard shard, const std::string& folder);
  [[nodiscard]] const bench::Suite& suite() const { return suite_; }

  /// Comes after prepare(). Wrong answers and fuzzing failures also go to stderr.
  [[nodiscard]] Results measure(std::optional<FuzzSummary> fuzz = {}) const;

 private:
  StructureSelection structures_;
  std::vector<std::string> orders_;
  std::string folder_;
  bench::Suite suite_;
  bench::SuitePlan plan_;
};

Status status_of(const Results& results);

}  // namespace brepbench::cli
