#include <brepbench/models/formats/volumes/vtk_cells.hpp>

#include <fmt/core.h>

#include <algorithm>
#include <optional>
#include <stdexcept>

namespace brepbench::models {
namespace {

struct VtkType {
  std::int64_t number = 0;
  ElementType element;
  /// 0 for the Lagrange and Bezier cells, which have any order.
  std::uint32_t nodes = 0;
};

constexpr std::int64_t vtk_pixel = 8;
constexpr std::int64_t vtk_voxel = 11;
constexpr std::int64_t vtk_quadratic_polygon = 36;

/// `nodes` sizes the types that have any number of corners.
std::optional<VtkType> vtk_type(std::int64_t number, std::uint32_t nodes) {
  using namespace element_types;
  static constexpr auto types = std::to_array<VtkType>({
      {1, point, 1},
      {3, line, 2},
      {5, triangle, 3},
      {8, quadrangle, 4},
      {9, quadrangle, 4},
      {10, tetrahedron, 4},
      {11, hexahedron, 8},
      {12, hexahedron, 8},
      {13, wedge, 6},
      {14, pyramid, 5},
      {15, {Figure::prism, 10}, 10},
      {16, {Figure::prism, 12}, 12},
      {21, line, 3},
      {22, triangle, 6},
      {23, quadrangle, 8},
      {24, tetrahedron, 10},
      {25, hexahedron, 20},
      {26, wedge, 15},
      {27, pyramid, 13},
      {28, quadrangle, 9},
      {29, hexahedron, 27},
      {30, quadrangle, 6},
      {31, wedge, 12},
      {32, wedge, 18},
      {33, hexahedron, 24},
      {34, triangle, 7},
      {35, line, 4},
      {37, pyramid, 19},
      {68, line},
      {69, triangle},
      {70, quadrangle},
      {71, tetrahedron},
      {72, hexahedron},
      {73, wedge},
      {74, pyramid},
      {75, line},
      {76, triangle},
      {77, quadrangle},
      {78, tetrahedron},
      {79, hexahedron},
      {80, wedge},
      {81, pyramid},
  });
  if (number == VtkCells::poly_vertex) return VtkType{number, {Figure::point, nodes}};
  if (number == VtkCells::poly_line) return VtkType{number, {Figure::line, nodes}};
  if (number == VtkCells::polygon) return VtkType{number, {Figure::polygon, nodes}};
  if (number == vtk_quadratic_polygon) return VtkType{number, {Figure::polygon, nodes / 2}};
  const auto* found = std::ranges::find(types, number, &VtkType::number);
  return found == types.end() ? std::nullopt : std::optional{*found};
}

}  // namespace

void VtkCells::add(std::int64_t type, std::span<const std::int64_t> entries) {
  if (type == polyhedron) {
    add_polyhedron(entries);
  } else if (type == triangle_strip) {
    const auto nodes = nodes_of(entries);
    for (std::size_t at = 2; at < nodes.size(); ++at) {
      const std::size_t odd = at % 2;  // Taking turns keeps the winding.
      mesh_.add(element_types::triangle,
                std::array{nodes[at - 2 + odd], nodes[at - 1 - odd], nodes[at]});
    }
  } else {
    add_plain(type, nodes_of(entries));
  }
  mesh_.check_size(*this);
  ++cell_;
}

void VtkCells::fail(const std::string& cause) const {
  failure_(cell_, cause);
  throw std::logic_error("the failure of a VTK cell did not throw");
}

std::span<std::uint32_t> VtkCells::nodes_of(std::span<const std::int64_t> indices) {
  nodes_.clear();
  for (const std::int64_t index : indices) {
    const std::uint32_t within_piece =
        checked_index(*this, index, mesh_.node_count() - first_node_);
    nodes_.push_back(static_cast<std::uint32_t>(first_node_ + within_piece));
  }
  return nodes_;
}

void VtkCells::add_polyhedron(std::span<const std::int64_t> entries) {
  const auto take_count = [&] {
    if (entries.empty() || entries.front() < 0 || entries.front() >= std::ssize(entries)) {
      fail("the polyhedron's list of faces is cut short");
    }
    const auto count = static_cast<std::size_t>(entries.front());
    entries = entries.subspan(1);
    return count;
  };
  Lists<std::uint32_t> faces;
  for (std::size_t left = take_count(); left > 0; --left) {
    const std::size_t size = take_count();
    faces.push_back(nodes_of(entries.first(size)));
    entries = entries.subspan(size);
  }
  if (!entries.empty()) fail("the polyhedron's list goes on after its last face");
  mesh_.add_polyhedron(faces);
}

void VtkCells::add_plain(std::int64_t type, std::span<std::uint32_t> nodes) {
  const std::optional<VtkType> known = vtk_type(type, static_cast<std::uint32_t>(nodes.size()));
  if (!known) return mesh_.skip(fmt::format("VTK's cell type {}", type));
  const std::uint32_t needed = std::max(known->nodes, known->element.corners);
  if (nodes.size() < needed || (known->nodes != 0 && nodes.size() > needed)) {
    fail(fmt::format("type {} has {} points, but the cell lists {}", type, needed, nodes.size()));
  }
  // These two list their corners in rows, and not once round.
  if (type == vtk_pixel || type == vtk_voxel) std::swap(nodes[2], nodes[3]);
  if (type == vtk_voxel) std::swap(nodes[6], nodes[7]);
  mesh_.add(known->element, nodes);
}

}  // namespace brepbench::models
