#include <brepbench/fuzz/mesh/report.hpp>

#include <brepbench/fuzz/mesh/comparison.hpp>
#include <brepbench/fuzz/mesh/wire.hpp>
#include <brepbench/fuzz/report_text.hpp>
#include <brepbench/operators/model/support/counted.hpp>
#include <brepbench/operators/model/support/files.hpp>
#include <brepbench/operators/model/support/printable.hpp>

#include <algorithm>
#include <cmath>

namespace brepbench::meshes {
namespace {

using fuzz::indented;

std::string mesh_text(const PolygonMesh& mesh) {
  constexpr std::size_t most_faces = 60;
  if (mesh.faces.size() > most_faces)
    return counted(mesh.faces.size(), "face") + " (too long to show)";
  std::string text = "vertices " + to_string(mesh.vertices);
  if (!mesh.faces.empty()) text += "\nfaces   ";
  for (const VertexCycle& face : mesh.faces) text += " [" + to_string(face) + ']';
  if (!mesh.wires.empty()) text += "\nwires   ";
  for (const auto& [a, b] : mesh.wires) text += " [" + to_string(VertexCycle{a, b}) + ']';
  return text;
}

std::string listed(std::string_view heading, const std::vector<std::string>& words) {
  std::string text;
  for (const std::string& word : words) text.append(text.empty() ? heading : ", ") += word;
  return text.empty() ? text : text + '\n';
}

std::string table_line(std::string name, const std::array<std::string, 5>& cells) {
  constexpr std::array<std::size_t, 5> widths{10, 15, 10, 17, 8};
  name.resize(16, ' ');
  for (std::size_t at = 0; at < cells.size(); ++at) {
    name.append(widths[at] - std::min(widths[at] - 1, cells[at].size()), ' ') += cells[at];
  }
  return "  " + name + '\n';
}

std::string operator_table(const MeshSummary& summary) {
  std::string text =
      table_line("operator", {"done", "at a boundary", "declined", "rightly refused", "failed"});
  for (const OperationInfo& info : operation_infos) {
    if (!summary.profile.offers(info.operation)) continue;
    const OperationCounts& counts = summary.counts[info.operation];
    const bool has_place = info.has_face || info.has_edge || info.has_vertex;
    text += table_line(
        std::string{info.name},
        {std::to_string(counts.done), has_place ? std::to_string(counts.at_boundary) : "-",
         std::to_string(counts.declined),
         summary.profile.guards(info.operation) ? std::to_string(counts.refused) : "unguarded",
         std::to_string(counts.failed)});
  }
  return text;
}

std::string omissions(const MeshSummary& summary) {
  const Profile& profile = summary.profile;
  std::vector<std::string> not_offered;
  for (const OperationInfo& info : operation_infos) {
    if (!profile.offers(info.operation)) not_offered.emplace_back(info.name);
  }
  std::vector<std::string> not_held;
  std::vector<std::string> avoided;
  for (const MeshTrait trait : all_mesh_traits) {
    if (profile.allowed().contains(trait)) continue;
    (profile.avoid.contains(trait) ? avoided : not_held).emplace_back(brepbench::to_string(trait));
  }
  return listed("Not offered: ", not_offered) + listed("Not held: ", not_held) +
         listed("Avoided: ", avoided) + listed("Offered, but never done: ", gaps_in(summary));
}

std::string verdict(const MeshSummary& summary) {
  std::string text;
  const auto add_lines = [&](std::string_view heading, const std::vector<MeshFailure>& failures) {
    for (const MeshFailure& failure : failures) {
      text.append(heading) += failure.signature() + ", in " + counted(failure.times, "run") + '\n';
    }
  };
  add_lines("Known: ", summary.known);
  for (const std::string& signature : summary.gone) {
    text += "GONE: " + signature + " is listed as known, but did not occur\n";
  }
  add_lines("FAILED: ", summary.failures);
  if (!summary.failures.empty() || !summary.gone.empty()) return text;
  if (summary.counts.calls() == 0) return text + "No call was made, so nothing is shown.\n";
  return text + (summary.known.empty() ? "No fault was found.\n" : "No new fault was found.\n");
}

}  // namespace

std::string script_text(const MeshFailure& failure, const Profile& profile) {
  return saved_script_text({failure.script, failure.signature()}, profile.holds);
}

std::string save_script(const MeshFailure& failure, const Profile& profile,
                        const std::string& folder) {
  // The adapter chooses its name, which must not lead out of the folder.
  std::string name = profile.name.substr(0, 40) + '-' + failure.signature();
  std::ranges::replace_if(
      name, [](unsigned char letter) { return std::isalnum(letter) == 0 && letter != '_'; }, '-');
  const std::string text = script_text(failure, profile);
  std::string path = folder + '/' + name + '-' + fuzz::short_hash(text) + ".jsonl";
  write_file(path, text);
  return path;
}

std::string report_of(const MeshFailure& failure, const Profile& profile,
                      const std::string& replay) {
  const MeshScript& script = failure.script;
  const bool is_ours = failure.symptom == reference_disagrees;
  std::string text = "FAULT in " + (is_ours ? "brepbench's reference" : profile.name) + '\n';
  text += "  signature: " + failure.signature() + '\n';
  text += "  finding:\n" + indented(failure.message);
  if (!failure.recurs) {
    text += indented(
        "It did not recur in a fresh process, so it depends on chance or on earlier runs.");
  }
  text += "  loaded mesh:\n" + indented(mesh_text(script.start));
  if (!script.calls.empty()) {
    text += "  " + fuzz::shrunk_length(script.calls.size(), failure.unshrunk_steps, "call") + ":\n";
    for (const Call& call : script.calls) text += indented(to_string(call));
  }
  if (script.calls.size() > 1) {
    text += "  mesh before the last call:\n" + indented(mesh_text(failure.meshes.back()));
  }
  if (failure.found) {
    const bool is_bad = failure.symptom.starts_with(accepted_bad_call);
    text += is_bad ? "  result, where a refusal would have changed nothing:\n" : "  result:\n";
    text += indented(side_by_side(failure.expected, *failure.found));
  } else if (!script.calls.empty() && failure.symptom != never_done) {
    text += "  expected result:\n" + indented(mesh_text(failure.expected));
  }
  return printable_lines(text) + (replay.empty() ? "" : "  replay: " + replay + '\n');
}

std::string to_text(const MeshSummary& summary) {
  const auto tenths = std::llround(summary.seconds * 10);
  std::string text = summary.profile.name + ": " + counted(summary.counts.calls(), "call") +
                     " in " + counted(summary.runs, "run") + " and " + std::to_string(tenths / 10) +
                     '.' + std::to_string(tenths % 10) + " s, from seed " +
                     std::to_string(summary.seed) + '\n';
  text += operator_table(summary) + omissions(summary);
  if (const std::uint64_t done = summary.counts.calls_done(); done > summary.counts.by_reference) {
    text += "The reference followed " + std::to_string(summary.counts.by_reference) + " of the " +
            std::to_string(done) +
            " calls done; the rest were checked by their definitions alone.\n";
  }
  for (const std::string& notice : summary.notices) text += notice + '\n';
  return printable_lines(text + verdict(summary));
}

std::string to_junit(const MeshSummary& summary, bool requires_coverage) {
  JUnitSuite suite = fuzz::junit_suite(summary.seed, summary.seconds);
  for (const MeshFailure& failure : summary.failures) {
    suite.cases.push_back(
        {failure.signature(),
         JUnitFailure{failure.symptom, failure.message.substr(0, failure.message.find('\n')),
                      report_of(failure, summary.profile)}});
  }
  for (const MeshFailure& failure : summary.known) {
    suite.cases.push_back({.name = failure.signature(), .skipped = "known"});
  }
  for (const std::string& signature : summary.gone) {
    suite.cases.push_back(
        {signature, JUnitFailure{"gone", "it is listed as known, but did not occur"}});
  }
  for (const OperationInfo& info : operation_infos) {
    const OperationCounts& counts = summary.counts[info.operation];
    if (std::ranges::count(summary.failures, info.operation, &MeshFailure::operation) > 0) continue;
    suite.cases.push_back({std::string{info.name}});
    if (counts.done == 0) {
      suite.cases.back().skipped =
          summary.profile.offers(info.operation) ? "never done" : "not offered";
    }
  }
  if (requires_coverage) suite.cases.push_back(fuzz::coverage_case(gaps_in(summary)));
  return brepbench::to_junit(suite);
}

}  // namespace brepbench::meshes
