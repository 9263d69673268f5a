#include <brepbench/operators/model/domain.hpp>
#include <brepbench/reports/sections/layout.hpp>
#include <brepbench/reports/sections/sections.hpp>

#include <algorithm>

namespace brepbench::reports {
namespace {

struct Capability {
  const char* title;
  bool (*of)(Domain);
};

constexpr std::array<Capability, 5> domain_capabilities{{
    {"any polygon", [](Domain domain) { return domain != Domain::triangles; }},
    {"holes in faces", has_regions},  // The two mesh domains lack both.
    {"non-manifold edges", [](Domain domain) { return !is_manifold(domain); }},
    {"wires", has_wires},
    {"regions", has_regions},
}};

Text yes_or_no(bool yes) { return yes ? strong("yes") : "no"; }

std::vector<Cell> capability_row(const StructureInfo& structure) {
  std::vector<Cell> row{Text(label_of(structure)), Text(structure.domain)};
  const auto* domain = std::ranges::find(all_domains, structure.domain,
                                         [](Domain known) { return to_string(known); });
  for (const Capability& capability : domain_capabilities) {
    row.emplace_back(domain == all_domains.end() ? "unknown" : yes_or_no(capability.of(*domain)));
  }
  row.insert(row.end(), {yes_or_no(structure.stores_corners),
                         count_cell(structure.operators.size()), Text(structure.source)});
  return row;
}

}  // namespace

Section capabilities_section(const Catalog& catalog) {
  Table table{"capabilities", "What each structure can hold.", {{"structure"}, {"domain"}}};
  for (const Capability& capability : domain_capabilities) {
    table.columns.push_back({capability.title});
  }
  table.columns.insert(table.columns.end(), {{"corners"}, {"operators"}, {"source"}});
  for (const StructureInfo& structure : catalog.structures()) {
    table.rows.push_back(capability_row(structure));
  }
  table.notes.emplace_back(
      "Corners are the pieces of space about a vertex. Only a structure that stores them knows on "
      "which side of a surface something lies that touches it at one point.");

  Section section{"structures", "Structures"};
  if (table.rows.empty()) return section;
  const Text introduction =
      "A structure that holds less has less to store and fewer cases to tell apart, so read every "
      "figure beside its domain. Those of the complex domain hold any model.";
  section.subsections.push_back({.blocks = {introduction, std::move(table)}});
  return section;
}

}  // namespace brepbench::reports
