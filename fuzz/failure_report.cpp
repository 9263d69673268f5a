#include <brepbench/fuzz/failure_report.hpp>

#include <brepbench/fuzz/report_text.hpp>
#include <brepbench/operators/checking/checked/fault.hpp>
#include <brepbench/operators/model/support/files.hpp>

#include <algorithm>

namespace brepbench::fuzz {
namespace {

/// A start model of a real file's size is better read in the saved script.
constexpr std::size_t most_script_letters = 6000;

}  // namespace

std::string save_script(const Failure& failure, const std::string& folder) {
  std::string path = folder + '/' + failure.structure + '-';
  path.append(to_string(failure.violation.invariant)).append("-");
  path += short_hash(to_string(failure.script)) + ".ops";

  Script script = failure.script;
  script.heading = {to_string(failure)};
  write_file(path, to_string(script));
  return path;
}

std::string report_of(const Failure& failure, const std::string& path) {
  return report_for("brepbench", failure, path);
}

std::string report_for(std::string_view program, const Failure& failure, const std::string& path) {
  std::string text = "FAULT in " + failure.structure + '\n';
  text.append("  invariant: ").append(to_string(failure.violation.invariant)).append("\n");
  if (!failure.violation.elements.empty()) {
    text += "  elements:";
    for (const Element element : failure.violation.elements) text += ' ' + to_string(element);
    text += '\n';
  }
  text += "  finding:\n" + indented(failure.violation.message);
  text += "  script, " +
          shrunk_length(failure.script.steps.size(), failure.unshrunk_steps, "step") + ":\n";
  const std::string script = to_string(failure.script);
  const bool is_shown = path.empty() || script.size() <= most_script_letters;
  text += indented(is_shown ? script : "(too long to show)");
  if (path.empty()) return text;
  text += "  replay: " + replay_command(program, path);
  if (failure.structure != Fault::of_reference) {
    text += " --structure " + shell_word(failure.structure);
  }
  return text + '\n';
}

std::string to_junit(const Summary& summary, bool requires_coverage) {
  JUnitSuite suite = junit_suite(summary.seed, summary.seconds);
  for (const Failure& failure : summary.failures) {
    suite.cases.push_back(
        {failure.structure, JUnitFailure{std::string{to_string(failure.violation.invariant)},
                                         to_string(failure), report_of(failure)}});
  }
  for (const Tally& structure : summary.structures) {
    if (std::ranges::count(summary.failures, structure.name, &Failure::structure) > 0) continue;
    suite.cases.push_back({structure.name});
    if (structure.count == 0) suite.cases.back().skipped = "it took part in no step";
  }
  if (requires_coverage) suite.cases.push_back(coverage_case(gaps_in(summary.coverage)));
  return brepbench::to_junit(suite);
}

}  // namespace brepbench::fuzz
