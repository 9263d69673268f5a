// VTK's cell types, which its legacy and XML formats share.
#pragma once

#include <brepbench/models/formats/volumes/element_mesh.hpp>

#include <functional>

namespace brepbench::models {

/// Adds one piece's cells to a mesh. Their indices count from that piece's first point.
class VtkCells {
 public:
  /// Takes the cell's number and the cause, and throws InputError with the place.
  using Failure = std::function<void(std::size_t cell, const std::string& cause)>;

  static constexpr std::int64_t poly_vertex = 2;
  static constexpr std::int64_t poly_line = 4;
  static constexpr std::int64_t triangle_strip = 6;
  static constexpr std::int64_t polygon = 7;
  static constexpr std::int64_t polyhedron = 42;

  /// The piece's points are the mesh's nodes from `first_node` on.
  VtkCells(ElementMesh& mesh, std::size_t first_node, Failure failure)
      : mesh_(mesh), first_node_(first_node), failure_(std::move(failure)) {}

  /// `entries` are point indices. A polyhedron has its number of faces instead, and then each
  /// face's number of points and their indices.
  void add(std::int64_t type, std::span<const std::int64_t> entries);

  /// Fails at the cell that add() is given next.
  [[noreturn]] void fail(const std::string& cause) const;
  [[nodiscard]] static std::size_t bytes_left() { return 0; }

 private:
  std::span<std::uint32_t> nodes_of(std::span<const std::int64_t> indices);
  void add_polyhedron(std::span<const std::int64_t> entries);
  void add_plain(std::int64_t type, std::span<std::uint32_t> nodes);

  ElementMesh& mesh_;
  std::size_t first_node_;
  Failure failure_;
  std::size_t cell_ = 0;
  std::vector<std::uint32_t> nodes_;
};

}  // namespace brepbench::models
