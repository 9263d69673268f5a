#include <brepbench/reports/sections/layout.hpp>
#include <brepbench/reports/sections/query_tables.hpp>
#include <brepbench/reports/sections/sections.hpp>

#include <array>

namespace brepbench::reports {
namespace {

struct CostKind {
  std::string_view prefix;
  const char* title;
};

constexpr std::array<CostKind, 3> cost_kinds{{{instructions_prefix, "Instructions"},
                                              {reads_prefix, "Links read"},
                                              {misses_prefix, "Cache misses"}}};

std::vector<Block> cost_blocks(const Catalog& catalog, const Setting& setting,
                               const CostKind& kind) {
  const std::string prefix(kind.prefix);
  const Text title = kind.title;
  std::vector<Block> blocks = query_blocks(catalog, setting, prefix + "query", title + " by sweep");
  for (Block& block :
       query_blocks(catalog, setting, prefix + "random", title + " from random elements")) {
    blocks.push_back(std::move(block));
  }
  std::vector<std::string> others = setting.metrics_under(prefix);
  std::erase_if(others, [&](const std::string& metric) {
    return metric.starts_with(prefix + "query.") || metric.starts_with(prefix + "random.");
  });
  const std::string id = prefix.substr(0, prefix.size() - 1);
  for (Block& block : metric_tables(catalog, setting, id, title, others)) {
    blocks.push_back(std::move(block));
  }
  return blocks;
}

}  // namespace

Section counted_costs_section(const Catalog& catalog) {
  const Text introduction =
      "Valgrind counted these on the timed loops, so they do not depend on what else the machine "
      "did. Misses are those of one simulated cache, which is empty when a batch begins. A link "
      "read is a load from the structure's records.";
  Section section{"counts", "Counted costs"};
  for (const Setting& setting : catalog.settings()) {
    for (const CostKind& kind : cost_kinds) {
      add_case(section, introduction, Text(kind.title) + " on " + setting.title(),
               cost_blocks(catalog, setting, kind));
    }
  }
  return section;
}

}  // namespace brepbench::reports
