#include <brepbench/cli/frame/command.hpp>
#include <brepbench/operators/model/support/files.hpp>
#include <brepbench/operators/model/support/printable.hpp>
#include <brepbench/reports/report.hpp>
#include <brepbench/results/files.hpp>
#include <brepbench/results/merge.hpp>
#include <brepbench/results/results_folder.hpp>

#include <fmt/core.h>

namespace brepbench::cli {
namespace {

class WriteReport final : public Action {
 public:
  void declare(Options& options) override {
    options.require("RESULTS", files_, "Results files, or folders that hold a results.json");
    options.require("--out DIR", folder_, "Where the report goes");
    options.add("--merged FILE", merged_file_,
                "Also save the merged results, as a baseline for diff");
  }

  Status run() override {
    Results merged;
    for (const std::string& file : files_) {
      merge_results(merged, read_results(file), file);
      if (const std::string later = unfinished_run_in(file); !later.empty()) {
        fmt::print(stderr, "note: {} holds a later run that did not end; it is left out\n",
                   printable(later));
      }
    }
    for (const std::string& warning : merged.warnings) {
      fmt::print(stderr, "warning: {}\n", printable(warning));
    }
    const FolderLock lock(folder_);
    if (merged_file_) write_file(*merged_file_, results_to_json(merged));
    const reports::WrittenReport written = reports::write_report(merged, folder_);
    for (const std::string& note : written.notes) fmt::print(stderr, "note: {}\n", note);
    fmt::print("{}\nReport: {}\n", reports::headline_text(merged), printable(written.page));
    return Status::done;
  }

 private:
  std::vector<std::string> files_;
  std::string folder_;
  std::optional<std::string> merged_file_;
};

}  // namespace

Command report_command() {
  return {"report",
          "Merge results files, and write the report as HTML, Markdown, LaTeX and CSV",
          {"report out/results.json --out out", "report shard-1 shard-2 --out merged"},
          std::make_unique<WriteReport>()};
}

}  // namespace brepbench::cli
