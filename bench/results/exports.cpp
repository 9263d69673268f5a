#include <brepbench/results/exports.hpp>
#include <brepbench/results/files.hpp>
#include <brepbench/results/row_index.hpp>
#include <brepbench/results/statistics.hpp>

#include <fmt/core.h>

namespace brepbench {
namespace {

bool has_time(const Measurement& row) { return row.ok() && !row.samples.empty(); }

std::string benchmark_context(const Environment& run) {
  return fmt::format(
      R"({{"date": {}, "executable": {}, "num_cpus": {}, "cpu": {}, "compiler": {}, "commit": {}}})",
      json_string(run.date), json_string(run.command_line.empty() ? "" : run.command_line.front()),
      run.cores, json_string(run.cpu), json_string(run.compiler), json_string(run.commit));
}

/// The entries of one row, each after a comma.
std::string benchmark_entries(const Measurement& row, std::size_t family, const RowIndex& index) {
  const std::string name = row.metric + '/' + row.structure + '/' + row.model + '/' + row.order;
  std::string shared = fmt::format(
      R"("run_name":{},"family_index":{},"per_family_instance_index":0,"repetitions":{},)"
      R"("threads":1,"time_unit":"ns")",
      json_string(name), family, row.samples.size());
  for (const std::string_view prefix : {instructions_prefix, misses_prefix, reads_prefix}) {
    if (const Measurement* cost = index.cost_of(row, prefix)) {
      shared += fmt::format(R"(,"{}":{})", prefix.substr(0, prefix.size() - 1), cost->value);
    }
  }
  std::string entries;
  const auto add = [&](const std::string& title, const std::string& kind, double time) {
    entries += fmt::format(
        ",\n{{\"name\":{0},{1},{2},\"iterations\":1,\"real_time\":{3},\"cpu_time\":{3}}}",
        json_string(title), shared, kind, time);
  };
  for (std::size_t i = 0; i < row.samples.size(); ++i) {
    add(name, fmt::format(R"("run_type":"iteration","repetition_index":{})", i), row.samples[i]);
  }
  add(name + "_median",
      R"("run_type":"aggregate","aggregate_name":"median","aggregate_unit":"time")", row.value);
  return entries;
}

}  // namespace

std::string ratios_to_csv(const Results& results) {
  std::map<std::string, std::vector<const Measurement*>> comparisons;
  for (const Measurement& row : results.measurements) {
    if (!has_time(row)) continue;
    comparisons[csv_text(row.model) + ',' + csv_text(row.order) + ',' + csv_text(row.metric)]
        .push_back(&row);
  }
  std::string csv = "model,order,metric,structure,against,ratio,low,high,pairs,outcome\n";
  for (const auto& [columns, rows] : comparisons) {
    for (std::size_t i = 0; i < rows.size(); ++i) {
      for (std::size_t j = 0; j < i; ++j) {
        const PairedRatio ratio = ratio_of(*rows[i], *rows[j]);
        csv +=
            fmt::format("{},{},{},{:.4g},{:.4g},{:.4g},{},{}\n", columns,
                        csv_text(rows[i]->structure), csv_text(rows[j]->structure), ratio.estimate,
                        ratio.low, ratio.high, ratio.pairs, to_string(ratio.outcome));
      }
    }
  }
  return csv;
}

std::string to_google_benchmark_json(const Results& results) {
  const RowIndex index(results);
  std::string entries;
  std::size_t family = 0;
  for (const Measurement& row : results.measurements) {
    if (has_time(row)) entries += benchmark_entries(row, family++, index);
  }
  return "{\"context\": " + benchmark_context(results.environment) + ",\n\"benchmarks\": [" +
         entries.erase(0, 1) + "\n]}\n";
}

}  // namespace brepbench
