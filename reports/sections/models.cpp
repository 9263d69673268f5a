#include <brepbench/reports/analysis/metrics.hpp>
#include <brepbench/reports/sections/layout.hpp>
#include <brepbench/reports/sections/sections.hpp>

namespace brepbench::reports {
namespace {

Table counts_table(const Catalog& catalog) {
  Table table{"model-counts", "The models."};
  for (const char* title : {"model", "class", "vertices", "edges", "faces", "bounded regions",
                            "wires", "boundary edges", "non-manifold edges"}) {
    table.columns.push_back({title});
  }
  for (const Setting* setting : catalog.models()) {
    const ModelInfo& model = setting->model;
    const ModelCounts& counts = model.counts;
    table.rows.push_back({Text(model.name), Text(model.model_class), count_cell(counts.vertices),
                          count_cell(counts.edges), count_cell(counts.faces),
                          count_cell(counts.bounded_regions), count_cell(counts.wire_edges),
                          count_cell(counts.boundary_edges), count_cell(counts.nonmanifold_edges)});
  }
  return table;
}

Text leaders_text(const Comparison& comparison) {
  if (comparison.ranking().empty()) return "not measured";
  const auto undecided = comparison.undecided();
  return names_of(comparison.leaders()) +
         (undecided.empty() ? "" : " (too noisy to tell from " + names_of(undecided) + ")");
}

Bullets notices_of(const Catalog& catalog) {
  Bullets notices;
  for (const Setting* setting : catalog.models()) {
    for (const std::string& notice : setting->model.notices) {
      notices.items.push_back(named(setting->model.name) + ": " + notice);
    }
  }
  return notices;
}

Table leaders_table(const Catalog& catalog) {
  Table table{"best-by-model",
              "The best on each model, among the structures that hold it. Several names are a tie.",
              {{"model"}, {"smallest"}, {"fastest"}}};
  for (const Setting& setting : catalog.settings()) {
    const std::vector<std::string> speed = speed_metrics(setting);
    const Comparison smallest(catalog, setting, {heap_metric});
    const Comparison fastest(catalog, setting, speed);
    if (smallest.ranking().size() < 2 && fastest.ranking().size() < 2) continue;
    const bool as_usual = speed.empty() || speed == core_queries("query");
    table.rows.push_back({Text(setting.title().plain()), leaders_text(smallest),
                          leaders_text(fastest) + (as_usual ? "" : ", for " + describe(speed))});
  }
  table.notes.push_back(fill("Unless it says otherwise, the time is that for {}.",
                             {describe(core_queries("query"))}));
  return table;
}

}  // namespace

Section models_section(const Catalog& catalog) {
  Section section{"models", "Models"};
  if (catalog.settings().empty()) return section;
  std::vector<Block> blocks{counts_table(catalog)};
  if (Bullets notices = notices_of(catalog); !notices.items.empty()) {
    blocks.emplace_back(Text("What was left out, repaired or guessed when the models were read:"));
    blocks.emplace_back(std::move(notices));
  }
  if (Table leaders = leaders_table(catalog); leaders.rows.size() > 1) {
    blocks.emplace_back(std::move(leaders));
  }
  section.subsections.push_back({.blocks = std::move(blocks)});

  Subsection headlines{.title = "The headline table of each other model", .folded = true};
  for (const Setting& setting : catalog.settings()) {
    if (&setting == &catalog.settings().front() || speed_metrics(setting).empty()) continue;
    headlines.blocks.emplace_back(headline_table(catalog, setting));
  }
  if (!headlines.blocks.empty()) section.subsections.push_back(std::move(headlines));
  return section;
}

}  // namespace brepbench::reports
