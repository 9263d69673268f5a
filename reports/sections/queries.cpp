#include <brepbench/reports/sections/layout.hpp>
#include <brepbench/reports/sections/query_tables.hpp>
#include <brepbench/reports/sections/sections.hpp>

namespace brepbench::reports {

Section queries_section(const Catalog& catalog) {
  const Text introduction =
      "A query lists the vertices (V), edges (E), loops (L), faces (F), shells (S) or regions (R) "
      "that are incident to one element. A sweep asks it of every element in turn; asking it of "
      "elements at random adds the cost of cache misses. A step is one move to a neighbour.";
  Section section{"queries", "Queries"};
  for (const Setting& setting : catalog.settings()) {
    std::vector<Block> blocks = query_blocks(catalog, setting, "query", "Queries by sweep");
    for (Block& steps :
         metric_tables(catalog, setting, "steps", "Steps", setting.metrics_under("step."))) {
      blocks.push_back(std::move(steps));
    }
    add_case(section, introduction, setting.title(), std::move(blocks));
    add_case(section, introduction, setting.title() + ", from random elements",
             query_blocks(catalog, setting, "random", "Queries from random elements"));
  }
  return section;
}

}  // namespace brepbench::reports
