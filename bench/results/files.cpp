#include <brepbench/operators/model/support/files.hpp>
#include <brepbench/operators/model/support/printable.hpp>
#include <brepbench/results/files.hpp>

#include <fmt/core.h>
#include <sys/stat.h>

namespace brepbench {

std::string csv_text(std::string text) {
  text = printable(text);
  if (text.find_first_of("=+-@") == 0) text.insert(0, 1, '\'');
  if (text.find_first_of(",\"") == std::string::npos) return text;
  std::string quoted = "\"";
  for (const char c : text) quoted.append(c == '"' ? 2 : 1, c);
  return quoted + '"';
}

std::string results_to_csv(const Results& results) {
  std::string csv = "model,order,structure,metric,value,unit,spread,status\n";
  for (const Measurement& row : results.measurements) {
    const auto number = [&](double value) { return row.ok() ? fmt::format("{:.7g}", value) : ""; };
    csv += fmt::format("{},{},{},{},{},{},{},{}\n", csv_text(row.model), csv_text(row.order),
                       csv_text(row.structure), csv_text(row.metric), number(row.value),
                       csv_text(row.unit), number(row.spread), to_string(row.status));
  }
  return csv;
}

Results read_results(const std::string& path) {
  struct stat facts{};
  const bool is_folder = stat(path.c_str(), &facts) == 0 && S_ISDIR(facts.st_mode);
  const std::string file = is_folder ? path + "/results.json" : path;
  return results_from_json(read_file(file), file);
}

void write_results(const Results& results, const std::string& folder) {
  make_folder(folder);
  write_file(folder + "/results.json", results_to_json(results));
  write_file(folder + "/results.csv", results_to_csv(results));
}

}  // namespace brepbench
