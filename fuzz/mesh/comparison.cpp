#include <brepbench/fuzz/mesh/comparison.hpp>

#include <algorithm>

namespace brepbench::meshes {
namespace {

using Row = std::vector<VertexName>;

/// One key of an answer, in both meshes, as sorted rows of names.
struct Section {
  std::string_view label;
  std::string_view symptom;
  std::vector<Row> expected{};
  std::vector<Row> found{};
};

std::vector<Row> as_rows(const std::vector<VertexName>& names) {
  std::vector<Row> rows;
  rows.reserve(names.size());
  for (const VertexName name : names) rows.push_back({name});
  return rows;
}

std::vector<Row> as_rows(const std::vector<VertexPair>& edges) {
  std::vector<Row> rows;
  rows.reserve(edges.size());
  for (const auto& [a, b] : edges) rows.push_back({std::min(a, b), std::max(a, b)});
  return rows;
}

/// Each row is a vertex, followed by its neighbours in rising order.
Section neighbours_section(const PolygonMesh& mesh, const std::vector<VertexPair>& edges,
                           const Observation& found) {
  Section section{"neighbours", "wrong-neighbours", as_rows(mesh.vertices),
                  as_rows(found.vertices)};
  const auto row_of = [&](VertexName name) -> Row& {
    return section.expected[std::ranges::lower_bound(mesh.vertices, name) - mesh.vertices.begin()];
  };
  for (const auto& [a, b] : edges) {
    row_of(a).push_back(b);
    row_of(b).push_back(a);
  }
  for (std::size_t at = 0; at < std::min(found.vertices.size(), found.neighbours->size()); ++at) {
    Row& row = section.found[at];
    row.insert(row.end(), (*found.neighbours)[at].begin(), (*found.neighbours)[at].end());
    std::sort(row.begin() + 1, row.end());
  }
  return section;
}

Section boundary_section(const PolygonMesh& mesh, const std::vector<VertexPair>& edges,
                         const Observation& found) {
  std::vector<VertexName> unclear = mesh.vertices;
  for (const VertexPair& edge : edges) {
    for (const VertexName end : edge) std::erase(unclear, end);
  }
  for (const VertexPair& wire : mesh.wires) unclear.insert(unclear.end(), wire.begin(), wire.end());
  const auto clear_ones = [&](std::vector<VertexName> names) {
    for (const VertexName name : unclear) std::erase(names, name);
    // An adapter may list the ends of each boundary edge, and so a vertex twice.
    std::sort(names.begin(), names.end());
    names.erase(std::unique(names.begin(), names.end()), names.end());
    return as_rows(names);
  };
  return {"boundary", "wrong-boundary", clear_ones(boundary_of(mesh)), clear_ones(*found.boundary)};
}

std::vector<Section> sections_of(const PolygonMesh& mesh, const Observation& found) {
  std::vector<Section> sections;
  sections.push_back({"vertex", "wrong-mesh", as_rows(mesh.vertices), as_rows(found.vertices)});
  sections.push_back({"face", "wrong-mesh", mesh.faces, found.faces});
  for (Row& face : sections.back().found) face = from_least(std::move(face));
  const std::vector<VertexPair> edges = edges_of(mesh);
  if (found.edges)
    sections.push_back({"edge", "wrong-mesh", as_rows(edges), as_rows(*found.edges)});
  if (found.neighbours) sections.push_back(neighbours_section(mesh, edges, found));
  if (found.boundary) sections.push_back(boundary_section(mesh, edges, found));
  for (Section& section : sections) std::sort(section.found.begin(), section.found.end());
  return sections;
}

std::vector<Row> only_in(const std::vector<Row>& these, const std::vector<Row>& others) {
  std::vector<Row> rows;
  std::set_difference(these.begin(), these.end(), others.begin(), others.end(),
                      std::back_inserter(rows));
  return rows;
}

std::string row_text(const Section& section, const Row& row) {
  constexpr std::size_t most_names = 24;
  const bool has_head = section.label == "neighbours";
  const auto size = static_cast<std::ptrdiff_t>(std::min(row.size(), most_names));
  const std::string names = to_string(Row(row.begin() + (has_head ? 1 : 0), row.begin() + size));
  return (has_head ? "of " + std::to_string(row[0]) + ": " : "") + names +
         (row.size() > most_names ? " ..." : "");
}

std::string in_words(const Section& section) {
  const std::vector<Row> missing = only_in(section.expected, section.found);
  const std::vector<Row> extra = only_in(section.found, section.expected);
  if (section.label == "neighbours") {
    return "the walk round the vertex " + std::to_string(missing[0][0]) + " is wrong";
  }
  const std::string subject =
      section.label == "boundary" ? "the boundary vertex" : "the " + std::string{section.label};
  if (!missing.empty()) return subject + " [" + row_text(section, missing[0]) + "] is missing";
  return subject + " [" + row_text(section, extra[0]) + "] is one too many";
}

using TableRow = std::array<std::string, 3>;

/// Equal rows are shown for the faces alone, which give the picture of a small mesh.
void add_table_rows(const Section& section, std::vector<TableRow>& table) {
  constexpr std::size_t most_rows = 16;
  const std::string label{section.label};
  const std::vector<Row> missing = only_in(section.expected, section.found);
  const std::vector<Row> extra = only_in(section.found, section.expected);
  const std::vector<Row> shared = only_in(section.expected, missing);
  if (section.label == "face" && shared.size() <= most_rows) {
    for (const Row& row : shared) {
      table.push_back({"  face", row_text(section, row), row_text(section, row)});
    }
  } else if (!shared.empty()) {
    const std::string count = '(' + std::to_string(shared.size()) + " agree)";
    table.push_back({"  " + label, count, count});
  }
  const std::size_t differing = std::max(missing.size(), extra.size());
  for (std::size_t at = 0; at < std::min(differing, most_rows); ++at) {
    table.push_back({"! " + label, at < missing.size() ? row_text(section, missing[at]) : "-",
                     at < extra.size() ? row_text(section, extra[at]) : "-"});
  }
  if (differing > most_rows) table.push_back({"! " + label, "...", "..."});
}

}  // namespace

std::optional<Difference> first_difference(const PolygonMesh& expected, const Observation& found) {
  for (const Section& section : sections_of(expected, found)) {
    if (section.expected != section.found) return Difference{section.symptom, in_words(section)};
  }
  if (!found.invalid) return {};
  return Difference{"invalid", "the library's own check fails" +
                                   (found.invalid->empty() ? "" : ": " + *found.invalid)};
}

std::string side_by_side(const PolygonMesh& expected, const Observation& found) {
  std::vector<TableRow> table{{"", "expected", "found"}};
  for (const Section& section : sections_of(expected, found)) add_table_rows(section, table);
  std::array<std::size_t, 2> widths{};
  for (const TableRow& row : table) {
    for (std::size_t at = 0; at < 2; ++at) widths[at] = std::max(widths[at], row[at].size() + 3);
  }
  std::string text;
  for (TableRow& row : table) {
    for (std::size_t at = 0; at < 2; ++at) row[at].resize(widths[at], ' ');
    text += row[0] + row[1] + row[2] + '\n';
  }
  return text;
}

}  // namespace brepbench::meshes
