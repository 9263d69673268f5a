#include <brepbench/cli/frame/command.hpp>
#include <brepbench/operators/model/input_error.hpp>
#include <brepbench/results/diff.hpp>
#include <brepbench/results/files.hpp>

#include <fmt/core.h>

namespace brepbench::cli {
namespace {

class DiffRuns final : public Action {
 public:
  void declare(Options& options) override {
    options.require("OLD", old_, "A results file, or its folder");
    options.require("NEW", new_, "The same of a later run");
    options.add("--threshold PERCENT", percent_, "The least change in a time that counts");
  }

  Status run() override {
    const Results before = read_results(old_);
    const ResultsDiff diff = diff_results(before, read_results(new_), percent_ / 100);
    if (diff.compared == 0 && !diff.got_worse()) {
      throw InputError(new_, "it has no measurement in common with " + old_);
    }
    fmt::print("{}", to_string(diff));
    return diff.got_worse() ? Status::fault : Status::done;
  }

 private:
  std::string old_;
  std::string new_;
  double percent_ = 100 * default_diff_threshold;
};

}  // namespace

Command diff_command() {
  return {"diff",
          "Show what got slower or larger between two runs, beyond the noise",
          {"diff before/results.json after/results.json"},
          std::make_unique<DiffRuns>()};
}

}  // namespace brepbench::cli
