#include <brepbench/cli/frame/adapters.hpp>
#include <brepbench/cli/frame/command.hpp>
#include <brepbench/cli/frame/findings.hpp>
#include <brepbench/cli/frame/progress.hpp>
#include <brepbench/cli/frame/selection.hpp>
#include <brepbench/fuzz/campaign.hpp>
#include <brepbench/fuzz/failure_report.hpp>
#include <brepbench/fuzz/mesh/campaign.hpp>
#include <brepbench/fuzz/mesh/process_adapter.hpp>
#include <brepbench/fuzz/mesh/report.hpp>
#include <brepbench/models/load_model.hpp>
#include <brepbench/models/notices.hpp>
#include <brepbench/operators/model/input_error.hpp>
#include <brepbench/operators/model/support/files.hpp>
#include <brepbench/operators/model/support/suggestion.hpp>

#include <fmt/format.h>
#include <nlohmann/json.hpp>

namespace brepbench::cli {
namespace {

Domain domain_named(std::string_view name) {
  std::vector<std::string_view> names;
  for (const Domain domain : all_domains) {
    if (to_string(domain) == name) return domain;
    names.push_back(to_string(domain));
  }
  throw InputError("--domain", unknown_name("domain", name, names));
}

nlohmann::ordered_json tallies_as_json(const std::vector<fuzz::Tally>& tallies) {
  auto counts = nlohmann::ordered_json::object();
  for (const fuzz::Tally& tally : tallies) counts[tally.name] = tally.count;
  return counts;
}

nlohmann::ordered_json summary_as_json(const fuzz::Summary& summary) {
  const fuzz::Coverage& coverage = summary.coverage;
  return {{"seed", summary.seed},
          {"runs", summary.runs},
          {"steps", summary.steps},
          {"seconds", summary.seconds},
          {"structures", tallies_as_json(summary.structures)},
          {"coverage",
           {{"operators", tallies_as_json(coverage.operators)},
            {"variants", tallies_as_json(coverage.variants)},
            {"traits", tallies_as_json(coverage.traits)},
            {"refusals", tallies_as_json(coverage.refusals)},
            {"gaps", fuzz::gaps_in(coverage)}}}};
}

std::string summary_as_text(const fuzz::Summary& summary) {
  std::string text = fmt::format("{} checked steps in {} runs and {:.1f} s, from seed {}\n",
                                 summary.steps, summary.runs, summary.seconds, summary.seed);
  for (const auto& [name, steps] : summary.structures) {
    const bool failed = std::ranges::count(summary.failures, name, &fuzz::Failure::structure) > 0;
    const std::string_view verdict = failed ? "FAILED" : steps > 0 ? "ok" : "took no part";
    text += fmt::format("  {:<18}{:>10} steps  {}\n", name, steps, verdict);
  }
  const std::vector<std::string> gaps = fuzz::gaps_in(summary.coverage);
  // A structure that fails leaves the campaign, and the others then account for the coverage.
  if (!summary.failures.empty()) return text + "Coverage is not judged after a failure.\n";
  if (gaps.empty()) return text + "Every operator, variant and trait was reached.\n";
  if (gaps.size() > 12)
    return text + fmt::format("Not reached: {} cases; see --json\n", gaps.size());
  return text + fmt::format("Not reached: {}\n", fmt::join(gaps, ", "));
}

class Fuzz final : public Action {
 public:
  void declare(Options& options) override {
    structures_.declare(options);
    options.add("--seed N", campaign_.seed, "The same seed gives the same runs");
    options.add("--runs N", runs_, "How many sequences; without it or --seconds, 200");
    options.add("--steps N", steps_, "The length of each (default: 200, or 50 for an adapter)");
    options.add("--seconds N", campaign_.seconds, "Stop after this long");
    options.add("--edges N", edges_,
                "The most edges that a run adds (default: 64, or 300 for an adapter)");
    options.add("--domain NAME", domain_, "Keep all runs inside this domain");
    options.add("--start MODEL", start_, "Start each run from this file or generator");
    options.add("--input FILE", inputs_, "Play and shrink this input of a libFuzzer target");
    options.add("--jobs N", campaign_.jobs, "Processes that fuzz at once");
    options.add("--hang-seconds N", campaign_.allowance.hang_seconds,
                "Processor time after which one step counts as a hang");
    options.add("--memory-mb N", campaign_.allowance.memory_megabytes,
                "Memory above which a run counts as a blow-up");
    options.add("--fail-fast", fails_fast_, "Stop at the first failure");
    options.add("--require-coverage", requires_coverage_,
                "Fail if an operator, variant or trait is never reached");
    options.add("--snapshots FILE", campaign_.snapshots_file,
                "With one structure: write its snapshot after each step, one per line");
    options.add("--junit FILE", junit_, "Write JUnit XML");
    options.add("--known FILE", known_, "With an adapter: the signatures of failures to expect");
    findings_.declare(options);
    options.add_command(adapter_,
                        "Fuzz this adapter of the mesh protocol instead of the structures");
  }

  Status run() override {
    if (runs_ || campaign_.seconds) campaign_.runs = runs_;
    for (const std::string& path : inputs_) campaign_.inputs.push_back(read_file(path));
    if (!adapter_.empty()) return fuzz_adapter();
    if (known_) throw InputError("--known", "needs an adapter, after `--`");
    const fuzz::Summary summary = play();
    findings_.print(summary.failures, summary_as_text(summary), summary_as_json(summary));
    if (junit_) write_file(*junit_, fuzz::to_junit(summary, requires_coverage_));
    const bool has_gaps = requires_coverage_ && !fuzz::gaps_in(summary.coverage).empty();
    return summary.failures.empty() && !has_gaps ? Status::done : Status::fault;
  }

 private:
  [[nodiscard]] Snapshot start_model() const {
    models::Model model = models::load_model(*start_, {.tessellate = false});
    models::print_notices(model.name, model.notices);
    return std::move(model.snapshot);
  }

  fuzz::Summary play() {
    campaign_.structures = structures_.plugins();
    campaign_.steps = steps_.value_or(campaign_.steps);
    campaign_.max_edges = edges_.value_or(campaign_.max_edges);
    campaign_.keeps_going = !fails_fast_;
    if (domain_) campaign_.domain = domain_named(*domain_);
    if (start_) campaign_.start = start_model();
    Progress progress{"fuzzing"};
    fuzz::Campaign campaign = campaign_;
    campaign.progress = [&](double done) { progress.update(done); };
    return fuzz::run_campaign(campaign);
  }

  [[nodiscard]] meshes::MeshCampaign mesh_campaign() const {
    reject_with_adapter("--structure", !structures_.names().empty());
    reject_with_adapter("--domain", domain_.has_value());
    reject_with_adapter("--snapshots", !campaign_.snapshots_file.empty());
    reject_with_adapter("--jobs", campaign_.jobs != 1);
    meshes::MeshCampaign campaign{campaign_.seed, campaign_.runs, campaign_.seconds};
    campaign.steps = steps_.value_or(campaign.steps);
    campaign.max_edges = edges_.value_or(campaign.max_edges);
    campaign.inputs = campaign_.inputs;
    campaign.keeps_going = !fails_fast_;
    if (known_) campaign.known = meshes::read_known_failures(*known_);
    if (!start_) return campaign;
    campaign.start = meshes::polygon_mesh_of(start_model());
    if (campaign.start) return campaign;
    throw InputError("--start",
                     "the model is no polygon mesh: it has a face with holes or with a vertex "
                     "twice, a self-loop, or two edges between the same vertices");
  }

  Status fuzz_adapter() {
    meshes::MeshCampaign campaign = mesh_campaign();
    meshes::ProcessAdapter adapter{adapter_, campaign_.allowance};
    Progress progress{"fuzzing"};
    campaign.progress = [&](double done) { progress.update(done); };
    meshes::MeshSummary summary = meshes::run_campaign(campaign, adapter);
    if (const auto notice = adapter.finish()) summary.notices.push_back(*notice);
    progress.clear();
    print_mesh_summary(findings_, summary, adapter_, campaign_.allowance);
    if (junit_) write_file(*junit_, meshes::to_junit(summary, requires_coverage_));
    const bool has_gaps = requires_coverage_ && !meshes::gaps_in(summary).empty();
    const bool passes = summary.failures.empty() && summary.gone.empty() && !has_gaps;
    return passes ? Status::done : Status::fault;
  }

  StructureSelection structures_;
  Findings findings_;
  fuzz::Campaign campaign_;
  std::optional<std::uint64_t> runs_;
  std::optional<std::uint32_t> steps_;
  std::optional<std::uint32_t> edges_;
  std::optional<std::string> known_;
  std::vector<std::string> adapter_;
  std::optional<std::string> domain_;
  std::optional<std::string> start_;
  std::optional<std::string> junit_;
  std::vector<std::string> inputs_;
  bool fails_fast_ = false;
  bool requires_coverage_ = false;
};

}  // namespace

Command fuzz_command() {
  return {
      "fuzz",
      "Compare the structures, or your own library, with the reference on random edits",
      {"fuzz", "fuzz -- python3 adapter.py", "fuzz --known known.txt --seconds 60 -- ./adapter",
       "fuzz --structure feather --seconds 60 --jobs 4", "fuzz --start part.obj --runs 20",
       "fuzz --require-coverage --junit fuzz.xml", "fuzz --domain complex --input crash-5ba93c9d"},
      std::make_unique<Fuzz>()};
}

}  // namespace brepbench::cli
