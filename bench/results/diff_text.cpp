#include <brepbench/operators/model/support/junit.hpp>
#include <brepbench/operators/model/support/printable.hpp>
#include <brepbench/results/diff_text.hpp>
#include <brepbench/results/exports.hpp>

#include <fmt/core.h>

#include <array>
#include <cmath>
#include <limits>
#include <map>

namespace brepbench {
namespace {

std::string change_line(const MeasurementChange& change) {
  const Measurement& row = change.after;
  return fmt::format("{:>6}  {} {} on {} ({}): {} -> {}{}", growth_text(change), row.structure,
                     row.metric, row.model, row.order, figure_text(change.before), figure_text(row),
                     change.relative ? ", relative to the rest of the run" : "");
}

template <class T>
std::vector<std::string> each_as_text(const std::vector<T>& items, auto text_of) {
  std::vector<std::string> texts;
  texts.reserve(items.size());
  for (const T& item : items) texts.push_back(text_of(item));
  return texts;
}

std::string indented_lines(const std::vector<std::string>& lines) {
  std::string text;
  for (const std::string& line : lines) text += "  " + printable(line) + '\n';
  return text;
}

template <class T>
std::string json_list(const std::vector<T>& items, auto json_of) {
  std::string list;
  for (const T& item : items) list += (list.empty() ? "\n    " : ",\n    ") + json_of(item);
  return '[' + list + ']';
}

std::string json_number(double value, bool is_known) {
  return is_known && std::isfinite(value) ? fmt::format("{}", value) : "null";
}

std::string json_keys_of(const Measurement& row) {
  return fmt::format(R"("structure": {}, "metric": {}, "model": {}, "order": {}, "unit": {})",
                     json_string(row.structure), json_string(row.metric), json_string(row.model),
                     json_string(row.order), json_string(row.unit));
}

std::string json_of_change(const MeasurementChange& change) {
  return fmt::format(R"({{{}, "before": {}, "after": {}, "ratio": {}}})",
                     json_keys_of(change.after),
                     json_number(change.before.value, change.before.ok()),
                     json_number(change.after.value, change.after.ok()),
                     json_number(growth_of(change), change.before.ok()));
}

JUnitCase junit_case(const std::string& name, const char* type,
                     const std::vector<std::string>& failures) {
  if (failures.empty()) return {name};
  const std::string& first = failures.front();
  const std::size_t start = std::min(first.find_first_not_of(' '), first.size());
  return {name, JUnitFailure{type, first.substr(start), indented_lines(failures)}};
}

}  // namespace

double growth_of(const MeasurementChange& change) {
  if (!change.before.ok()) return 0;
  if (!change.after.ok() || change.before.value == 0) {
    return std::numeric_limits<double>::infinity();
  }
  return change.relative.value_or(change.after.value / change.before.value);
}

std::string growth_text(const MeasurementChange& change) {
  const double percent = 100 * (growth_of(change) - 1);
  if (!change.before.ok() || !std::isfinite(percent)) return "";
  return fmt::format("{:+.{}f}%", percent, std::abs(percent) < 10 ? 1 : 0);
}

std::string figure_text(const Measurement& row) {
  return row.ok() ? fmt::format("{:.4g} {}", row.value, row.unit) : "unsupported";
}

std::vector<std::string> missing_lines(const ResultsDiff& diff) {
  std::map<std::array<std::string, 3>, std::vector<const Measurement*>> groups;
  for (const Measurement& row : diff.missing) {
    groups[{row.structure, row.model, row.order}].push_back(&row);
  }
  std::vector<std::string> lines;
  lines.reserve(groups.size());
  for (const auto& [key, rows] : groups) {
    lines.push_back(
        fmt::format("{} on {} ({}): {}{}", key[0], key[1], key[2], rows.front()->metric,
                    rows.size() > 1 ? fmt::format(" and {} more", rows.size() - 1) : ""));
  }
  return lines;
}

std::string summary_of(const ResultsDiff& diff) {
  std::string text =
      fmt::format("{} compared: {} worse, {} better. {} in one run only.", diff.compared,
                  diff.regressions.size(), diff.improvements.size(), diff.unmatched);
  if (diff.judged_by_counts > 0) {
    text += fmt::format(" Times judged by their counted costs: {}.", diff.judged_by_counts);
  }
  if (diff.too_noisy > 0) {
    text += fmt::format(" Times too noisy to tell: {}; --counts would decide.", diff.too_noisy);
  }
  return text;
}

std::string to_string(const ResultsDiff& diff) {
  std::string text;
  for (const std::string& warning : diff.warnings) text += "Warning: " + printable(warning) + '\n';
  const auto add = [&](const char* title, const std::vector<std::string>& lines) {
    if (!lines.empty()) text += title + (":\n" + indented_lines(lines));
  };
  add("Wrong answers", diff.new_faults);
  add("New fuzz failures (--allow-fuzz-failures allows them)", diff.new_fuzz_failures);
  add("Incomplete (--allow-incomplete allows it)", diff.incomplete_runs);
  add("Missing (--allow-missing allows it)", missing_lines(diff));
  add("Slower or larger", each_as_text(diff.regressions, change_line));
  add("Faster or smaller", each_as_text(diff.improvements, change_line));
  return text + summary_of(diff) + '\n';
}

std::string diff_to_json(const ResultsDiff& diff) {
  const auto json_of_missing = [](const Measurement& row) { return '{' + json_keys_of(row) + '}'; };
  std::string text = fmt::format("{{\n  \"passed\": {}", !diff.got_worse());
  const auto add = [&](const char* key, const auto& value) {
    text += fmt::format(",\n  \"{}\": {}", key, value);
  };
  add("compared", diff.compared);
  add("unmatched", diff.unmatched);
  add("judged_by_counts", diff.judged_by_counts);
  add("too_noisy", diff.too_noisy);
  add("regressions", json_list(diff.regressions, json_of_change));
  add("improvements", json_list(diff.improvements, json_of_change));
  add("missing", json_list(diff.missing, json_of_missing));
  add("incomplete_runs", json_list(diff.incomplete_runs, json_string));
  add("new_faults", json_list(diff.new_faults, json_string));
  add("new_fuzz_failures", json_list(diff.new_fuzz_failures, json_string));
  add("warnings", json_list(diff.warnings, json_string));
  return text + "\n}\n";
}

std::string diff_to_junit(const ResultsDiff& diff) {
  JUnitSuite suite{.name = "brepbench diff",
                   .class_name = "brepbench.diff",
                   .cases = {junit_case("complete runs", "incomplete", diff.incomplete_runs),
                             junit_case("all figures present", "missing", missing_lines(diff)),
                             junit_case("right answers", "wrong answer", diff.new_faults),
                             junit_case("fuzzing", "fuzz failure", diff.new_fuzz_failures)}};
  for (const std::string& structure : diff.structures) {
    std::vector<std::string> lines;
    for (const MeasurementChange& change : diff.regressions) {
      if (change.after.structure == structure) lines.push_back(change_line(change));
    }
    suite.cases.push_back(junit_case(structure, "regression", lines));
  }
  return to_junit(suite);
}

}  // namespace brepbench
