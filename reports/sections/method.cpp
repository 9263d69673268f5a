#include <brepbench/reports/document/numbers.hpp>
#include <brepbench/reports/sections/sections.hpp>
#include <brepbench/results/statistics.hpp>

namespace brepbench::reports {
namespace {

/// As a shell would take it, without the program's folder.
std::string command_of(const Environment& run) {
  constexpr std::string_view plain =
      "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-_.,:=/+";
  std::string line;
  for (const std::string& whole : run.command_line) {
    const std::string word = line.empty() ? whole.substr(whole.rfind('/') + 1) : whole;
    const char* quote = word.empty() || word.find_first_not_of(plain) != word.npos ? "'" : "";
    line.append(line.empty() ? "" : " ").append(quote);
    for (const char letter : word) line += letter == '\'' ? R"('\'')" : std::string{letter};
    line += quote;
  }
  return line;
}

Table environment_table(const Results& results) {
  const Environment& run = results.environment;
  Table table{"environment", "Where and how this was measured.", {{"item"}, {"value"}}};
  const auto add = [&](const Text& item, const Text& value) {
    if (!value.empty()) table.rows.push_back({item, value});
  };
  add("date", run.date);
  add("brepbench", run.version);
  add("commit", run.commit);
  add("compiler", run.compiler);
  add("build type", run.build_type);
  add("flags", run.flags);
  for (const StructureInfo& structure : results.structures) {
    if (structure.flags.empty()) continue;
    if (structure.compiler != run.compiler)
      add("compiler of " + structure.name, structure.compiler);
    if (structure.flags != run.flags) add("flags of " + structure.name, structure.flags);
  }
  add("libraries", listed({run.libraries.begin(), run.libraries.end()}));
  add("CPU", run.cpu);
  add("caches", listed({run.caches.begin(), run.caches.end()}));
  add("simulated cache", run.simulated_cache);
  add("cores", std::to_string(run.cores));
  if (!run.command_line.empty()) add("cores busy with other work", fixed(run.load, 1));
  add("system", run.system);
  add("seed", std::to_string(run.seed));
  add("repetitions", std::to_string(run.repetitions));
  add("shards", listed({results.shards.begin(), results.shards.end()}));
  if (results.runs.empty()) add("command", command_of(run));
  for (std::size_t i = 0; i < results.runs.size(); ++i) {
    add("run " + std::to_string(i + 1), results.runs[i].date + " " + command_of(results.runs[i]));
  }
  return table;
}

}  // namespace

Section method_section(const Catalog& catalog) {
  Bullets rules;
  rules.items.emplace_back(
      "A time is the median of repetitions that take turns among the structures. Its spread is the "
      "distance to the farther quartile, or to the median of a pooled run if that is farther. "
      "Sizes "
      "and counted costs are exact.");
  rules.items.push_back(fill(
      "Two times are compared in pairs of samples that took turns, which gives a 95% confidence "
      "interval for their ratio. They tie if all of it lies within {} of 1. Otherwise they differ "
      "if all of it lies over {} from 1, and are else too noisy to tell.",
      {percent(equality_margin), percent(equality_margin / 2)}));
  rules.items.emplace_back(
      "Every timed loop has its answer checked. A wrong answer gets no figure, and is listed at "
      "the top of this report.");
  rules.items.emplace_back(
      "A peer is another library, timed in the same process. A limit is read-only: it shows what "
      "plain arrays achieve, and never counts as the best.");
  rules.items.emplace_back(
      "Times differ between machines and between runs. Cite ratios within one table.");
  return {"method", "Method", {{.blocks = {rules, environment_table(catalog.results())}}}};
}

}  // namespace brepbench::reports
