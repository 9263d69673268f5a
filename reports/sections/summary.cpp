#include <brepbench/reports/analysis/metrics.hpp>
#include <brepbench/reports/document/numbers.hpp>
#include <brepbench/reports/sections/layout.hpp>
#include <brepbench/reports/sections/sections.hpp>
#include <brepbench/results/statistics.hpp>

#include <algorithm>
#include <array>

namespace brepbench::reports {
namespace {

/// The usual columns. A filtered run fills the room that is left with what it has instead.
std::vector<std::string> headline_metrics(const Setting& setting) {
  std::vector<std::string> usual = core_queries("query");
  usual.insert(usual.begin(), {heap_metric, "storage.fields"});
  usual.emplace_back(editing_metric);
  std::vector<std::string> chosen = setting.metrics_among(usual);
  if (!setting.metrics_among(core_queries("query")).empty()) return chosen;
  for (const auto& others : {speed_metrics(setting), setting.metrics}) {
    for (const std::string& metric : others) {
      if (!timed_metric_of(metric).empty()) continue;
      if (chosen.size() < usual.size() && std::ranges::count(chosen, metric) == 0) {
        chosen.push_back(metric);
      }
    }
  }
  return chosen;
}

std::optional<Figure> bytes_against_time(const Catalog& catalog, const Setting& setting) {
  const std::vector<std::string> timed = speed_metrics(setting);
  const Comparison bytes(catalog, setting, {heap_metric});
  const Comparison time(catalog, setting, timed);
  LogPlot plot{in_words(bytes.unit()), in_words(time.unit())};
  for (std::size_t i = 0; i < catalog.structures().size(); ++i) {
    const Entry& x = bytes.entries()[i];
    const Entry& y = time.entries()[i];
    if (!x.has_value() || !y.has_value()) continue;
    plot.series.push_back(
        {label_of(*x.structure), i, {{x.value(), y.value(), y.relative_spread()}}});
  }
  if (plot.series.size() < 2) return std::nullopt;
  return Figure{"bytes-against-time",
                fill("Heap size against the time for {}. Lower left is better.", {describe(timed)}),
                std::move(plot)};
}

Table ratios_table(const Catalog& catalog, const Setting& setting) {
  const std::vector<std::string> timed = speed_metrics(setting);
  const Comparison time(catalog, setting, timed);
  const auto ranked = time.ranking();
  if (ranked.size() < 2) return {};
  Table table{"ratios",
              fill("The time for {} on {}, divided by that of {}, with a 95% confidence interval.",
                   {describe(timed), setting.title(), names_of({ranked.front()})}),
              {{"structure"}, {"ratio"}, {"from"}, {"to"}, {"pairs of samples"}, {"outcome"}}};
  const std::array<std::string, 3> outcomes{"differs", "equal within " + percent(equality_margin),
                                            "too noisy to tell"};
  for (const Entry* entry : std::span{ranked}.subspan(1)) {
    const PairedRatio ratio = ratio_of(*entry->measurement, *ranked.front()->measurement);
    table.rows.push_back({Text(label_of(*entry->structure)), Quantity{ratio.estimate},
                          Quantity{ratio.low}, Quantity{ratio.high}, count_cell(ratio.pairs),
                          Text(outcomes.at(static_cast<std::size_t>(ratio.outcome)))});
  }
  return table;
}

}  // namespace

Table headline_table(const Catalog& catalog, const Setting& setting) {
  const ModelSize size = size_of(setting.model);
  const bool is_first = &setting == &catalog.settings().front();
  return comparison_table(
      catalog, is_first ? "headline" : "headline-" + setting.tag,
      fill("{}, with {}. Less is better.", {setting.title(), counted(size.count, size.noun)}),
      metric_columns(catalog, setting, headline_metrics(setting)));
}

Section summary_section(const Catalog& catalog) {
  std::vector<Block> blocks{Bullets{findings(catalog)}};
  if (!catalog.settings().empty()) {
    const Setting& setting = catalog.settings().front();
    blocks.emplace_back(headline_table(catalog, setting));
    if (auto figure = bytes_against_time(catalog, setting)) blocks.emplace_back(std::move(*figure));
  }
  Section section{"summary", "Summary", {{.blocks = std::move(blocks)}}};
  if (catalog.settings().empty()) return section;
  if (Table ratios = ratios_table(catalog, catalog.settings().front()); !ratios.rows.empty()) {
    section.subsections.push_back({"How sure the ranking is", {std::move(ratios)}, true});
  }
  return section;
}

}  // namespace brepbench::reports
