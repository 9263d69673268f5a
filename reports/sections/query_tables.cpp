#include <brepbench/reports/analysis/metrics.hpp>
#include <brepbench/reports/sections/layout.hpp>
#include <brepbench/reports/sections/query_tables.hpp>

#include <algorithm>

namespace brepbench::reports {
namespace {

/// With fewer, a matrix would be mostly gaps, and a plain table reads better.
constexpr std::size_t least_queries_for_a_matrix = 15;

/// `queries` holds the 36 comparisons, row by row.
Table query_tile(Text caption, const std::vector<Comparison>& queries, const auto& cell_of) {
  Table tile{"", std::move(caption), {{"→"}}};
  auto query = queries.begin();
  for (const char letter : kind_letters) {
    tile.columns.push_back({std::string{letter}});
    tile.rows.push_back({Text(std::string{letter})});
    for (std::size_t to = 0; to < kind_letters.size(); ++to) {
      tile.rows.back().push_back(cell_of(*query++));
    }
  }
  return tile;
}

/// "reads-query" for "reads.query".
std::string id_of_family(std::string access) {
  std::ranges::replace(access, '.', '-');
  return access;
}

Cell best_figure(const Comparison& query) {
  const auto ranked = query.ranking();
  if (ranked.empty()) return NotMeasured{};
  const Measurement& best = *ranked.front()->measurement;
  return Quantity{
      .value = best.value,
      .spread = best.samples.empty() ? std::optional<double>{} : ranked.front()->relative_spread(),
      .sampled = best.sampled,
      .per_call = best.per_call};
}

Cell ratio_to_best(const Comparison& query, std::size_t structure) {
  Cell cell = query.cell(structure);
  auto* quantity = std::get_if<Quantity>(&cell);
  if (quantity == nullptr) return cell;
  const auto ranked = query.ranking();
  if (ranked.empty()) return NotMeasured{};
  quantity->value /= ranked.front()->value();
  quantity->notation = Notation::ratio;
  quantity->per_call = false;  // The same for every structure, so the first tile says it.
  return cell;
}

std::vector<Block> heat_map(const Catalog& catalog, const Setting& setting,
                            const std::string& access, const Text& subject) {
  std::vector<Comparison> queries;
  for (const char from : kind_letters) {
    for (const char to : kind_letters) {
      queries.push_back({catalog, setting, {query_metric(access, from, to)}});
    }
  }
  const bool is_count = !timed_metric_of(access).empty();
  const std::string noun = is_count ? "count" : "time";
  const std::string unit = is_count ? access.substr(0, access.find('.')) : "ns";
  Tiles tiles{
      id_of_family(access) + "-" + setting.tag,
      fill("{} on {}, from the row's element to the column's: the best {}, then each "
           "structure's {} divided by it.",
           {subject, setting.title(), noun, noun}),
      {query_tile(strong("best " + noun) + ", " + unit + " per result", queries, best_figure)}};
  for (std::size_t i = 0; i < catalog.structures().size(); ++i) {
    const Text label = label_of(catalog.structures()[i]);
    const auto answers = [&](const Comparison& query) { return query.entries()[i].has_value(); };
    if (std::ranges::any_of(queries, answers)) {
      tiles.tables.push_back(query_tile(
          label, queries, [&](const Comparison& query) { return ratio_to_best(query, i); }));
    } else if (const auto& first = queries.front().entries()[i].measurement) {
      tiles.notes.push_back(fill("Unsupported by {}: {}.", {label, first->reason}));
    }
  }
  return {std::move(tiles)};
}

}  // namespace

std::vector<Block> query_blocks(const Catalog& catalog, const Setting& setting,
                                const std::string& access, const Text& subject) {
  const std::vector<std::string> metrics = setting.metrics_under(access + ".");
  const bool has_several = std::ranges::any_of(metrics, [&](const std::string& metric) {
    return Comparison(catalog, setting, {metric}).ranking().size() > 1;
  });
  return has_several && metrics.size() >= least_queries_for_a_matrix
             ? heat_map(catalog, setting, access, subject)
             : metric_tables(catalog, setting, id_of_family(access), subject, metrics);
}

}  // namespace brepbench::reports
