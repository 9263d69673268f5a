#include <brepbench/cli/frame/adapters.hpp>

#include <brepbench/fuzz/mesh/campaign.hpp>
#include <brepbench/fuzz/mesh/mesh_run.hpp>
#include <brepbench/fuzz/mesh/process_adapter.hpp>
#include <brepbench/fuzz/mesh/report.hpp>
#include <brepbench/fuzz/mesh/wire.hpp>
#include <brepbench/fuzz/report_text.hpp>
#include <brepbench/operators/model/input_error.hpp>
#include <brepbench/operators/model/support/counted.hpp>

#include <fmt/core.h>
#include <nlohmann/json.hpp>

namespace brepbench::cli {
namespace {

/// The words of a replay command that follow the file.
std::string replay_arguments(const std::vector<std::string>& command,
                             const fuzz::Allowance& allowance) {
  const fuzz::Allowance usual;
  std::string text;
  if (allowance.hang_seconds != usual.hang_seconds) {
    text += fmt::format(" --hang-seconds {}", allowance.hang_seconds);
  }
  if (allowance.memory_megabytes != usual.memory_megabytes) {
    text += fmt::format(" --memory-mb {}", allowance.memory_megabytes);
  }
  text += " --";
  for (const std::string& word : command) text += ' ' + fuzz::shell_word(word);
  return text;
}

nlohmann::ordered_json mesh_summary_as_json(const meshes::MeshSummary& summary) {
  auto operators = nlohmann::ordered_json::object();
  std::vector<std::string> not_offered;
  for (const meshes::OperationInfo& info : meshes::operation_infos) {
    if (!summary.profile.offers(info.operation)) {
      not_offered.emplace_back(info.name);
      continue;
    }
    const meshes::OperationCounts& counts = summary.counts[info.operation];
    operators[std::string{info.name}] = {{"done", counts.done},
                                         {"declined", counts.declined},
                                         {"rightly_refused", counts.refused},
                                         {"failed", counts.failed},
                                         {"done_at_boundary", counts.at_boundary},
                                         {"done_at_polygon", counts.at_polygon},
                                         {"guarded", summary.profile.guards(info.operation)}};
  }
  auto traits = nlohmann::ordered_json::object();
  std::vector<std::string> not_held;
  for (const MeshTrait trait : all_mesh_traits) {
    if (summary.profile.allowed().contains(trait)) {
      traits[std::string{to_string(trait)}] =
          summary.counts.traits[static_cast<std::size_t>(trait)];
    } else {
      not_held.emplace_back(to_string(trait));
    }
  }
  auto known = nlohmann::ordered_json::object();
  for (const meshes::MeshFailure& failure : summary.known)
    known[failure.signature()] = failure.times;
  return {{"adapter", summary.profile.name},
          {"seed", summary.seed},
          {"runs", summary.runs},
          {"steps", summary.counts.calls()},
          {"seconds", summary.seconds},
          {"steps_by_reference", summary.counts.by_reference},
          {"coverage",
           {{"operators", operators},
            {"traits", traits},
            {"gaps", meshes::gaps_in(summary)},
            {"not_offered", not_offered},
            {"not_held", not_held}}},
          {"known", known},
          {"gone", summary.gone},
          {"notices", summary.notices}};
}

}  // namespace

void reject_with_adapter(const std::string& option, bool is_given) {
  if (is_given) throw InputError(option, "does not apply to an adapter");
}

void print_mesh_summary(const Findings& output, const meshes::MeshSummary& summary,
                        const std::vector<std::string>& command, const fuzz::Allowance& allowance) {
  using Text = const std::string&;
  const meshes::Profile& profile = summary.profile;
  const auto replay = [&](Text program, Text path) {
    return path.empty()
               ? ""
               : fuzz::replay_command(program, path) + replay_arguments(command, allowance);
  };
  std::vector<FailureReport> findings;
  for (const meshes::MeshFailure& failure : summary.failures) {
    const auto as_json = [&](Text program, Text path) -> nlohmann::ordered_json {
      return {{"adapter", profile.name},
              {"signature", failure.signature()},
              {"operator", meshes::info_of(failure.operation).name},
              {"message", failure.message},
              {"steps", failure.script.calls.size()},
              {"unshrunk_steps", failure.unshrunk_steps},
              {"times", failure.times},
              {"recurs", failure.recurs},
              {"script", meshes::script_text(failure, profile)},
              {"file", path},
              {"replay", replay(program, path)}};
    };
    findings.push_back({[&](Text folder) { return meshes::save_script(failure, profile, folder); },
                        [&](Text program, Text path) {
                          return meshes::report_of(failure, profile, replay(program, path));
                        },
                        as_json});
  }
  output.print_reports(findings, meshes::to_text(summary), mesh_summary_as_json(summary));
}

Status replay_on_adapter(std::string_view text, const std::string& source,
                         const std::vector<std::string>& command, const fuzz::Allowance& allowance,
                         bool traces) {
  const meshes::SavedScript saved = meshes::parse_saved_script(text, source);
  meshes::ProcessAdapter adapter{command, allowance};
  meshes::check_playable(saved.script, adapter.profile(), source);
  meshes::MeshCounts counts;
  const bool is_large = meshes::edges_of(saved.script.start).size() > meshes::most_reference_edges;
  meshes::MeshRun run{adapter, saved.script.start, counts,
                      is_large ? meshes::Oracle::definitions : meshes::Oracle::reference};
  for (const meshes::Call& call : saved.script.calls) {
    if (!run.is_open()) break;
    if (traces) fmt::print(stderr, "{}\n", to_string(call));
    if (!run.send(call)) {
      fmt::print("Not sent, because the protocol does not allow it here: {}\n", to_string(call));
    }
  }
  std::optional<meshes::MeshFailure> failure = run.failure();
  std::uint64_t declined = 0;
  for (const meshes::OperationInfo& info : meshes::operation_infos) {
    const meshes::OperationCounts& one = counts[info.operation];
    declined += one.declined;
    if (failure || one.done > 0 || !one.declined_example) continue;
    meshes::MeshFailure undone = meshes::never_done_failure(info.operation, one);
    if (undone.signature() == saved.signature) failure = std::move(undone);
  }
  if (failure) {
    fmt::print("{}", meshes::report_of(*failure, adapter.profile()));
    return Status::fault;
  }
  if (const auto notice = adapter.finish()) fmt::print("{}\n", *notice);
  fmt::print("{}, no fault: {} done, {} declined\n", counted(counts.calls(), "call"),
             counts.calls_done(), declined);
  return Status::done;
}

}  // namespace brepbench::cli
