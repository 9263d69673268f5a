// VTK's XML format for unstructured grids.
#include <brepbench/models/formats/readers.hpp>
#include <brepbench/models/formats/signature.hpp>
#include <brepbench/models/formats/volumes/vtk_cells.hpp>
#include <brepbench/models/formats/volumes/vtu_arrays.hpp>
#include <brepbench/operators/model/support/suggestion.hpp>

#include <fmt/core.h>

#include <algorithm>

namespace brepbench::models {
namespace {

class VtuPiece {
 public:
  VtuPiece(VtuDocument& document, pugi::xml_node piece) : document_(document), piece_(piece) {}

  void add_to(ElementMesh& mesh) {
    const std::size_t first_node = mesh.node_count();
    add_points(mesh);
    const std::uint64_t count = document_.count(piece_, "NumberOfCells");
    if (count == 0) return;
    const std::vector<std::int64_t> types = document_.integers(cell_array("types"));
    const Lists<std::int64_t> points = lists("connectivity", "offsets");
    const bool has_polyhedra = std::ranges::count(types, VtkCells::polyhedron) > 0;
    const Lists<std::int64_t> faces = has_polyhedra ? polyhedra() : Lists<std::int64_t>{};
    if (types.size() != count || points.size() != count ||
        (has_polyhedra && faces.size() != count)) {
      document_.fail(piece_, fmt::format("the arrays do not fit the piece's {} cells", count));
    }
    VtkCells cells{mesh, first_node, [&](std::size_t cell, const std::string& cause) {
                     document_.fail(piece_.child("Cells"), fmt::format("cell {}: {}", cell, cause));
                   }};
    for (std::size_t cell = 0; cell < count; ++cell) {
      cells.add(types[cell], types[cell] == VtkCells::polyhedron ? faces[cell] : points[cell]);
    }
  }

 private:
  void add_points(ElementMesh& mesh) {
    const std::uint64_t count = document_.count(piece_, "NumberOfPoints");
    if (count == 0) return;
    if (count > max_points - mesh.node_count()) document_.fail(piece_, size_limit_message());
    const pugi::xml_node array = piece_.child("Points").child("DataArray");
    if (array.empty()) document_.fail(piece_, "the piece has no array of points");
    const std::size_t width = array.attribute("NumberOfComponents").as_int() == 2 ? 2 : 3;
    const std::vector<double> values = document_.coordinates(array);
    if (values.size() != width * count) {
      document_.fail(array, fmt::format("{} points need {} coordinates, but the array has {}",
                                        count, width * count, values.size()));
    }
    for (std::size_t at = 0; at < values.size(); at += width) {
      mesh.add_node({values[at], values[at + 1], width == 3 ? values[at + 2] : 0});
    }
  }

  [[nodiscard]] pugi::xml_node find_cell_array(const char* name) const {
    return piece_.child("Cells").find_child_by_attribute("DataArray", "Name", name);
  }

  [[nodiscard]] pugi::xml_node cell_array(const char* name) const {
    const pugi::xml_node array = find_cell_array(name);
    if (array.empty()) document_.fail(piece_, fmt::format("the cells lack the array '{}'", name));
    return array;
  }

  /// The second array says where each list ends. -1 stands for an empty one.
  Lists<std::int64_t> lists(const char* items, const char* ends) {
    Lists<std::int64_t> found;
    found.items = document_.integers(cell_array(items));
    for (std::int64_t end : document_.integers(cell_array(ends))) {
      if (end == -1) end = found.offsets.back();
      if (end < found.offsets.back() || end > std::ssize(found.items)) {
        document_.fail(cell_array(ends), fmt::format("'{}' must rise, and stay within the {} "
                                                     "values of '{}'",
                                                     ends, found.items.size(), items));
      }
      found.offsets.push_back(static_cast<std::uint32_t>(end));
    }
    return found;
  }

  /// By cell: its faces as VtkCells takes them. Newer files list the faces apart.
  Lists<std::int64_t> polyhedra() {
    if (find_cell_array("polyhedron_to_faces").empty()) return lists("faces", "faceoffsets");
    const Lists<std::int64_t> faces = lists("face_connectivity", "face_offsets");
    const Lists<std::int64_t> cells = lists("polyhedron_to_faces", "polyhedron_offsets");
    Lists<std::int64_t> found;
    for (std::size_t cell = 0; cell < cells.size(); ++cell) {
      found.items.push_back(std::ssize(cells[cell]));
      for (const std::int64_t face : cells[cell]) {
        if (face < 0 || face >= std::ssize(faces)) {
          document_.fail(piece_, fmt::format("cell {}: there is no face {}", cell, face));
        }
        found.items.push_back(std::ssize(faces[face]));
        found.items.insert(found.items.end(), faces[face].begin(), faces[face].end());
        if (found.items.size() > 2 * max_indices) document_.fail(piece_, size_limit_message());
      }
      found.close_list();
    }
    return found;
  }

  VtuDocument& document_;
  pugi::xml_node piece_;
};

}  // namespace

Mesh read_vtu(std::string_view bytes, std::string_view name) {
  refuse_foreign_file(bytes, name);
  VtuDocument document{bytes, name};
  const pugi::xml_node grid = document.root().child("UnstructuredGrid");
  if (grid.empty()) {
    document.fail(document.root(),
                  fmt::format("the VTK type {} is not read; save it as one unstructured grid",
                              in_quotes(document.root().attribute("type").value())));
  }
  ElementMesh mesh;
  std::size_t pieces = 0;
  for (const pugi::xml_node piece : grid.children("Piece")) {
    VtuPiece{document, piece}.add_to(mesh);
    ++pieces;
  }
  if (pieces > 1) {
    mesh.add_notice(
        fmt::format("The {} pieces have their own points, and are not joined.", pieces));
  }
  return std::move(mesh).finish(name);
}

}  // namespace brepbench::models
