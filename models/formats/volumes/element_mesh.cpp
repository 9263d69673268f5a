#include <brepbench/models/formats/volumes/element_mesh.hpp>

#include <brepbench/operators/model/input_error.hpp>
#include <brepbench/operators/model/support/counted.hpp>

#include <fmt/core.h>

#include <algorithm>

namespace brepbench::models {
namespace {

/// By list: the number of the first list that has the same members, in whatever order. Members are
/// below `bound`, and no list is empty.
std::vector<std::uint32_t> first_of_equal_sets(Lists<std::uint32_t> sets, std::size_t bound) {
  for (std::size_t set = 0; set < sets.size(); ++set) std::ranges::sort(sets[set]);
  auto by_least = grouped<std::uint32_t>(bound, [&](auto put) {
    for (std::uint32_t set = 0; set < sets.size(); ++set) put(sets[set].front(), set);
  });
  const auto compare = [&](std::uint32_t a, std::uint32_t b) {
    return std::lexicographical_compare_three_way(sets[a].begin(), sets[a].end(), sets[b].begin(),
                                                  sets[b].end());
  };
  std::vector<std::uint32_t> firsts(sets.size());
  for (std::size_t least = 0; least < bound; ++least) {
    const std::span<std::uint32_t> group = by_least[least];
    std::sort(group.begin(), group.end(), [&](std::uint32_t a, std::uint32_t b) {
      const auto order = compare(a, b);
      return std::is_eq(order) ? a < b : std::is_lt(order);
    });
    for (std::size_t at = 0; at < group.size(); ++at) {
      const bool is_repeat = at > 0 && std::is_eq(compare(group[at - 1], group[at]));
      firsts[group[at]] = is_repeat ? firsts[group[at - 1]] : group[at];
    }
  }
  return firsts;
}

/// Copies the first of each group of equal sets, and returns each set's number among the copies.
std::vector<std::uint32_t> copy_distinct(const Lists<std::uint32_t>& sets, std::size_t bound,
                                         Lists<std::uint32_t>& distinct) {
  std::vector<std::uint32_t> numbers = first_of_equal_sets(sets, bound);
  for (std::uint32_t set = 0; set < sets.size(); ++set) {
    if (numbers[set] == set) {
      numbers[set] = static_cast<std::uint32_t>(distinct.size());
      distinct.push_back(sets[set]);
    } else {
      numbers[set] = numbers[numbers[set]];
    }
  }
  return numbers;
}

}  // namespace

void ElementMesh::add(ElementType type, std::span<const std::uint32_t> nodes) {
  if (nodes.size() > type.corners) ++higher_order_;
  const auto corners = nodes.first(type.corners);
  switch (type.figure) {
    case Figure::point:
      points_.insert(points_.end(), corners.begin(), corners.end());
      return;
    case Figure::line:
      return lines_.push_back(corners);
    case Figure::polygon:
      return add_face(corners);
    case Figure::prism:
      return add_prism(corners);
    case Figure::pyramid:
      return add_pyramid(corners);
  }
}

void ElementMesh::add_polyhedron(const Lists<std::uint32_t>& faces) {
  for (std::size_t face = 0; face < faces.size(); ++face) add_cell_face(faces[face]);
  close_cell();
}

// Solvers that have only hexahedra write the other shapes by repeating nodes.
void ElementMesh::add_face(std::span<const std::uint32_t> corners) {
  const std::size_t first = faces_.items.size();
  for (std::size_t at = 0; at < corners.size(); ++at) {
    const std::uint32_t next = corners[at + 1 == corners.size() ? 0 : at + 1];
    if (corners[at] != next) faces_.items.push_back(corners[at]);
  }
  if (faces_.items.size() >= first + 3) return faces_.close_list();
  faces_.items.resize(first);
  ++collapsed_faces_;
}

void ElementMesh::add_cell_face(std::span<const std::uint32_t> corners) {
  const auto number = static_cast<std::uint32_t>(faces_.size());
  add_face(corners);
  if (faces_.size() > number) cells_.items.push_back(number);
}

void ElementMesh::add_prism(std::span<const std::uint32_t> corners) {
  const std::size_t sides = corners.size() / 2;
  add_cell_face(corners.first(sides));
  add_cell_face(corners.last(sides));
  for (std::size_t at = 0; at < sides; ++at) {
    const std::size_t next = (at + 1) % sides;
    add_cell_face(
        std::array{corners[at], corners[next], corners[sides + next], corners[sides + at]});
  }
  close_cell();
}

void ElementMesh::add_pyramid(std::span<const std::uint32_t> corners) {
  const std::size_t sides = corners.size() - 1;
  add_cell_face(corners.first(sides));
  for (std::size_t at = 0; at < sides; ++at) {
    add_cell_face(std::array{corners[at], corners[(at + 1) % sides], corners.back()});
  }
  close_cell();
}

void ElementMesh::close_cell() {
  if (cells_.items.size() >= cells_.offsets.back() + 3) return cells_.close_list();
  cells_.items.resize(cells_.offsets.back());
  ++flat_cells_;
}

void ElementMesh::make_faces_and_cells(Mesh& mesh) {
  const std::vector<std::uint32_t> polygons = copy_distinct(faces_, nodes_.size(), mesh.polygons);
  faces_ = {};
  for (std::uint32_t& face : cells_.items) face = polygons[face];
  copy_distinct(cells_, mesh.polygons.size(), mesh.cells);
  repeated_cells_ = cells_.size() - mesh.cells.size();
}

void ElementMesh::keep_corners(Mesh& mesh) {
  constexpr std::uint32_t unused = ~0U;
  std::vector<std::uint32_t> numbers(nodes_.size(), unused);
  for (const auto* corners : {&mesh.polygons.items, &mesh.lines.items, &points_}) {
    for (const std::uint32_t node : *corners) numbers[node] = 0;
  }
  for (std::size_t node = 0; node < nodes_.size(); ++node) {
    if (numbers[node] == unused) continue;
    numbers[node] = static_cast<std::uint32_t>(mesh.points.size());
    mesh.points.push_back(nodes_[node]);
  }
  for (auto* corners : {&mesh.polygons.items, &mesh.lines.items}) {
    for (std::uint32_t& node : *corners) node = numbers[node];
  }
}

void ElementMesh::write_notices(Mesh& mesh) {
  mesh.notices = std::move(notices_);
  const auto note = [&](std::size_t count, std::string_view verb, std::string_view noun,
                        std::string_view rest) {
    if (count > 0)
      mesh.notices.push_back(fmt::format("{} {} {}.", verb, counted(count, noun), rest));
  };
  for (const auto& [kind, count] : skipped_) note(count, "Skipped", "element", "of " + kind);
  note(higher_order_, "Read only the corners of", "element", "of higher order");
  note(nodes_.size() - mesh.points.size(), "Left out", "node", "that no element has as a corner");
  note(collapsed_faces_, "Left out", "face", "with under three different corners");
  note(flat_cells_, "Kept only the faces of", "cell", "with under three faces");
  note(repeated_cells_, "Left out", "cell", "with the same faces as an earlier one");
}

Mesh ElementMesh::finish(std::string_view name) && {
  Mesh mesh;
  make_faces_and_cells(mesh);
  mesh.lines = std::move(lines_);
  keep_corners(mesh);
  if (mesh.polygons.items.size() + mesh.lines.items.size() > max_indices) {
    throw InputError(std::string{name}, size_limit_message());
  }
  if (mesh.points.empty()) {
    throw InputError(std::string{name}, skipped_.empty()
                                            ? "the file has no elements"
                                            : "the file has only elements that are not read, of " +
                                                  skipped_.begin()->first);
  }
  write_notices(mesh);
  return mesh;
}

}  // namespace brepbench::models
