#include <brepbench/cli/frame/measuring.hpp>
#include <brepbench/cli/frame/progress.hpp>
#include <brepbench/fuzz/campaign.hpp>
#include <brepbench/operators/model/support/printable.hpp>
#include <brepbench/reports/report.hpp>

#include <fmt/core.h>

namespace brepbench::cli {
namespace {

FuzzSummary for_results(const fuzz::Summary& summary) {
  FuzzSummary kept{summary.seed, summary.runs, summary.steps, summary.seconds};
  for (const fuzz::Tally& tally : summary.structures) kept.structures.push_back(tally.name);
  for (const fuzz::Failure& failure : summary.failures) kept.failures.push_back(to_string(failure));
  for (const auto& [name, count] : summary.coverage.operators)
    kept.operators.push_back({name, count});
  for (const auto& [name, count] : summary.coverage.traits)
    kept.situations.push_back({name, count});
  return kept;
}

class Compare final : public Action {
 public:
  void declare(Options& options) override {
    options.add("MODEL", models_, "Files or generators. Without any, a set of generated models");
    options.add("--out DIR", folder_, "Where the results and the report go");
    options.add("--fuzz-seconds N", fuzz_seconds_, "How long to fuzz first; 0 leaves it out");
    measuring_.declare(options);
  }

  Status run() override {
    // The first look should take little over a minute.
    if (models_.empty()) measuring_.use_rounds(2);
    measuring_.prepare(models_.empty() ? bench::quick_items() : bench::items_for(models_), {},
                       folder_);
    const Results results = measuring_.measure(fuzz_briefly());
    std::FILE* const out = measuring_.prints_results() ? stderr : stdout;
    fmt::print(out, "{}\n", reports::headline_text(results));
    const reports::WrittenReport report = reports::write_report(results, folder_);
    for (const std::string& note : report.notes) fmt::print(stderr, "{}\n", note);
    fmt::print(out, "Report: {}\n", printable(report.page));
    return status_of(results);
  }

 private:
  [[nodiscard]] std::optional<FuzzSummary> fuzz_briefly() const {
    const bench::Suite& suite = measuring_.suite();
    if (fuzz_seconds_ == 0 || suite.contenders.empty()) return std::nullopt;
    Progress progress("Fuzzing");
    fuzz::Campaign campaign{.seed = suite.seed,
                            .runs = std::nullopt,
                            .seconds = fuzz_seconds_,
                            .progress = [&](double done) { progress.update(done); }};
    for (const bench::TimedPlugin& timed : suite.contenders) {
      campaign.structures.push_back(timed.plugin);
    }
    return for_results(fuzz::run_campaign(campaign));
  }

  Measuring measuring_{bench::Pace{.repetitions = 7, .sample_seconds = 0.001}};
  std::vector<std::string> models_;
  std::string folder_ = "brepbench-out";
  double fuzz_seconds_ = 3;
};

}  // namespace

Command compare_command() {
  return {"compare",
          "Fuzz briefly, run the benchmarks and write the report",
          {"compare", "compare part.obj cells:10 --out report"},
          std::make_unique<Compare>()};
}

}  // namespace brepbench::cli
