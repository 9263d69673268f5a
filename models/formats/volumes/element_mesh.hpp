// From nodes and finite elements, as every volume format lists them, to a Mesh.
#pragma once

#include <brepbench/models/formats/mesh_checks.hpp>

#include <map>

namespace brepbench::models {

/// The corners of a prism are those of its base and then those above them, so a hexahedron is a
/// prism. Those of a pyramid are those of its base and then the apex, so a tetrahedron is a
/// pyramid.
enum class Figure : std::uint8_t { point, line, polygon, prism, pyramid };

/// An element lists its corners first, and then any nodes of higher order.
struct ElementType {
  Figure figure = Figure::point;
  std::uint32_t corners = 1;
};

namespace element_types {
inline constexpr ElementType point{Figure::point, 1};
inline constexpr ElementType line{Figure::line, 2};
inline constexpr ElementType triangle{Figure::polygon, 3};
inline constexpr ElementType quadrangle{Figure::polygon, 4};
inline constexpr ElementType tetrahedron{Figure::pyramid, 4};
inline constexpr ElementType pyramid{Figure::pyramid, 5};
inline constexpr ElementType wedge{Figure::prism, 6};
inline constexpr ElementType hexahedron{Figure::prism, 8};
}  // namespace element_types

/// Collects a file's nodes and elements. Node numbers count from 0, and are below node_count() by
/// the time of finish().
class ElementMesh {
 public:
  void add_node(Point point) { nodes_.push_back(point); }
  [[nodiscard]] std::size_t node_count() const { return nodes_.size(); }

  /// `nodes` has at least the type's corners.
  void add(ElementType type, std::span<const std::uint32_t> nodes);
  void add_polyhedron(const Lists<std::uint32_t>& faces);
  /// Counts an element that is not read. `kind` is such as "type 41".
  void skip(const std::string& kind) { ++skipped_[kind]; }
  void add_notice(std::string notice) { notices_.push_back(std::move(notice)); }

  /// A reader calls this after each record.
  void check_size(const Cursor auto& at) const {
    // An inner face is listed by both of its cells until finish().
    const std::size_t indices = faces_.items.size() + lines_.items.size() + points_.size();
    if (nodes_.size() > max_points || indices > 2 * max_indices) at.fail(size_limit_message());
  }

  /// Makes each face and each cell once, and keeps only the nodes that are corners, in their order.
  /// Throws InputError if there is no element, or the mesh is over the size limit.
  [[nodiscard]] Mesh finish(std::string_view name) &&;

 private:
  void add_face(std::span<const std::uint32_t> corners);
  void add_cell_face(std::span<const std::uint32_t> corners);
  void add_prism(std::span<const std::uint32_t> corners);
  void add_pyramid(std::span<const std::uint32_t> corners);
  void close_cell();
  void make_faces_and_cells(Mesh& mesh);
  void keep_corners(Mesh& mesh);
  void write_notices(Mesh& mesh);

  std::vector<Point> nodes_;
  /// Those of surface elements and of cells, with repeats.
  Lists<std::uint32_t> faces_;
  /// By cell: numbers in `faces_`.
  Lists<std::uint32_t> cells_;
  Lists<std::uint32_t> lines_;
  std::vector<std::uint32_t> points_;

  std::size_t higher_order_ = 0;
  std::size_t collapsed_faces_ = 0;
  std::size_t flat_cells_ = 0;
  std::size_t repeated_cells_ = 0;
  std::map<std::string, std::size_t> skipped_;
  std::vector<std::string> notices_;
};

}  // namespace brepbench::models
