#include <brepbench/cli/frame/findings.hpp>

#include <brepbench/fuzz/failure_report.hpp>
#include <brepbench/operators/model/input_error.hpp>

#include <fmt/core.h>
#include <nlohmann/json.hpp>

namespace brepbench::cli {
namespace {

nlohmann::ordered_json failure_as_json(const fuzz::Failure& failure, const std::string& path) {
  std::vector<std::string> elements;
  elements.reserve(failure.violation.elements.size());
  for (const Element element : failure.violation.elements) elements.push_back(to_string(element));
  return {
      {"structure", failure.structure},       {"invariant", to_string(failure.violation.invariant)},
      {"message", failure.violation.message}, {"elements", elements},
      {"steps", failure.script.steps.size()}, {"unshrunk_steps", failure.unshrunk_steps},
      {"script", to_string(failure.script)},  {"file", path}};
}

std::string& program_path() {
  static std::string path = "brepbench";
  return path;
}

}  // namespace

void set_program_path(std::string path) { program_path() = std::move(path); }

void Findings::declare(Options& options) {
  options.add("--out DIR", folder_, "Where the scripts of failures are saved");
  options.add("--json", json_, "Print JSON");
}

void Findings::print(const std::vector<fuzz::Failure>& failures, const std::string& text,
                     nlohmann::ordered_json json) const {
  using Text = const std::string&;
  std::vector<FailureReport> findings;
  findings.reserve(failures.size());
  for (const fuzz::Failure& failure : failures) {
    findings.push_back(
        {[&](Text folder) { return fuzz::save_script(failure, folder); },
         [&](Text program, Text path) { return fuzz::report_for(program, failure, path); },
         [&](Text /*program*/, Text path) { return failure_as_json(failure, path); }});
  }
  print_reports(findings, text, std::move(json));
}

void Findings::print_reports(const std::vector<FailureReport>& findings, const std::string& text,
                             nlohmann::ordered_json json) const {
  std::exception_ptr unsaved;
  std::string reports;
  json["failures"] = nlohmann::ordered_json::array();
  for (const FailureReport& finding : findings) {
    std::string path;
    try {
      path = finding.save(folder_);
    } catch (const InputError&) {
      unsaved = std::current_exception();
    }
    reports += finding.text(program_path(), path) + '\n';
    json["failures"].push_back(finding.json(program_path(), path));
  }
  const auto lenient = nlohmann::ordered_json::error_handler_t::replace;
  fmt::print("{}", json_ ? json.dump(2, ' ', false, lenient) + '\n' : reports + text);
  if (unsaved) std::rethrow_exception(unsaved);
}

}  // namespace brepbench::cli
