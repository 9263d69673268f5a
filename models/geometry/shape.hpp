#pragma once

#include <brepbench/models/geometry/enclosure.hpp>
#include <brepbench/models/geometry/exact_geometry.hpp>
#include <brepbench/models/geometry/faces.hpp>
#include <brepbench/models/model.hpp>
#include <brepbench/operators/model/snapshot/steps.hpp>

#include <unordered_map>

namespace brepbench::models {

/// A model's geometry as the derivations ask for it, whether its faces are polygons or tessellated.
/// It refers to the model, which has points and whose faces are not turned meanwhile.
class Shape {
 public:
  explicit Shape(const Model& model, const ExactGeometry* exact = nullptr);
  Shape(const Shape&) = delete;
  Shape& operator=(const Shape&) = delete;

  /// Null if the triangles are all that is known.
  [[nodiscard]] const ExactGeometry* exact() const { return exact_; }

  /// For a volume mesh. By face: 1 if a cell lies behind it, and 2 if another lies in front.
  void set_cell_counts(std::span<const std::uint8_t> counts) { cell_counts_ = counts; }
  /// Whether the source says that the part looks into one of its cells.
  [[nodiscard]] bool looks_into_cell(Part part) const {
    return !cell_counts_.empty() && part.is_side() &&
           cell_counts_[part.face().index()] > (part.side() == Side::front ? 1 : 0);
  }

  /// The vertex's point, scaled by a power of two if products of coordinates would leave the range.
  [[nodiscard]] Point point(Vertex vertex) const { return points_[vertex.index()]; }

  /// Calls `visit(triangle)` for triangles whose signed sum is the face.
  template <class Visitor>
  void for_each_triangle(Face face, Visitor&& visit) const {
    if (model_.tessellation.faces.empty()) return for_each_fan_triangle(face, visit);
    const std::span<const Triangle> triangles = curved_triangles(face);
    if (triangles.empty()) return for_each_fan_triangle(face, visit);
    for (const Triangle& triangle : triangles) visit(triangle);
  }

  /// The same from the face's vertices alone: a fan over each loop.
  template <class Visitor>
  void for_each_fan_triangle(Face face, Visitor&& visit) const {
    for_each_loop(model_.snapshot, face, [&](std::span<const Blade> blades) {
      for (std::size_t at = 2; at < blades.size(); ++at) {
        visit(Triangle{start(blades[0]), start(blades[at - 1]), start(blades[at])});
      }
    });
  }

  /// Square to a polygon, and twice as long as its area. Copies of a polygon agree in every bit,
  /// whichever corner they start at and whichever way they run.
  Point area_vector(Face face);

  /// A point of the half-plane in which a polygon leaves the edge of `blade`.
  Point wing_tip(const SnapshotSteps& steps, Blade blade);

  /// Appends the arcs that a fan cuts from the sphere about its vertex, with its front to the left.
  void add_arcs(const SnapshotSteps& steps, Fan fan, std::vector<Arc>& arcs);

  /// The direction in which a wire leaves the vertex at this end.
  [[nodiscard]] Point heading(Edge wire, End end) const;
  /// A point of a wire between its ends.
  [[nodiscard]] Point middle(Edge wire) const;

 private:
  [[nodiscard]] Point start(Blade blade) const { return point(start_of(model_.snapshot, blade)); }
  Point normal(Face face) { return unit(area_vector(face)); }
  [[nodiscard]] Point loop_area_vector(std::span<const Blade> blades) const;
  /// From the model, or else from the exact geometry.
  [[nodiscard]] std::span<const Triangle> curved_triangles(Face face) const;

  const Model& model_;
  const ExactGeometry* exact_;
  std::vector<Point> scaled_points_;
  std::span<const Point> points_;
  std::unordered_map<std::uint32_t, Point> areas_of_large_faces_;
  mutable std::unordered_map<std::uint32_t, std::vector<Triangle>> triangles_asked_for_;
  std::span<const std::uint8_t> cell_counts_;
};

}  // namespace brepbench::models
