#include <brepbench/cli/frame/command.hpp>
#include <brepbench/operators/model/input_error.hpp>
#include <brepbench/operators/model/support/files.hpp>
#include <brepbench/reports/diff_page.hpp>
#include <brepbench/results/diff_text.hpp>
#include <brepbench/results/files.hpp>
#include <brepbench/results/results_folder.hpp>

#include <fmt/core.h>

namespace brepbench::cli {
namespace {

/// The run that a folder saw last, even if it did not end.
Results latest_run_in(const std::string& path) {
  const std::string unfinished = unfinished_run_in(path);
  return read_results(unfinished.empty() ? path : unfinished);
}

class DiffRuns final : public Action {
 public:
  void declare(Options& options) override {
    options.require("OLD", old_, "A results file, or its folder");
    options.require("NEW", new_, "The same of a later run");
    options.add("--threshold PERCENT", time_percent_, "The least change in a time that counts");
    options.add("--count-threshold PERCENT", count_percent_, "The same for a counted cost");
    options.add("--allow-missing", gate_.allows_missing, "Pass although NEW lacks figures of OLD");
    options.add("--allow-incomplete", gate_.allows_incomplete, "Pass although a run did not end");
    options.add("--allow-fuzz-failures", gate_.allows_fuzz_failures,
                "Pass although NEW has a new fuzz failure");
    options.add("--json", json_, "Print JSON instead of text");
    options.add("--markdown FILE", markdown_, "Also write a page for a pull request");
    options.add("--junit FILE", junit_, "Also write JUnit XML");
  }

  Status run() override {
    gate_.time_threshold = time_percent_ / 100;
    gate_.count_threshold = count_percent_ / 100;
    const Results before = read_results(old_);
    const ResultsDiff diff = diff_results(before, latest_run_in(new_), gate_);
    if (diff.compared == 0 && !diff.got_worse()) {
      throw InputError(new_, "it has no measurement in common with " + old_);
    }
    if (markdown_) write_file(*markdown_, reports::diff_to_markdown(diff));
    if (junit_) write_file(*junit_, diff_to_junit(diff));
    fmt::print("{}", json_ ? diff_to_json(diff) : to_string(diff));
    return diff.got_worse() ? Status::fault : Status::done;
  }

 private:
  std::string old_;
  std::string new_;
  double time_percent_ = 100 * default_diff_threshold;
  double count_percent_ = 100 * default_count_threshold;
  DiffOptions gate_;
  bool json_ = false;
  std::optional<std::string> markdown_;
  std::optional<std::string> junit_;
};

}  // namespace

Command diff_command() {
  return {"diff",
          "Show what got slower or larger between two runs, beyond the noise",
          {"diff before/results.json after/results.json",
           "diff before after --markdown diff.md --junit diff.xml"},
          std::make_unique<DiffRuns>()};
}

}  // namespace brepbench::cli
