// The steps from a CAD file to a model. Only the files of this folder see OpenCascade.
#pragma once

// The project's headers come first: OpenCascade defines Handle() as a macro.
#include <brepbench/models/geometry/exact_geometry.hpp>
#include <brepbench/models/model.hpp>
#include <brepbench/operators/model/input_error.hpp>

#include <TopTools_IndexedMapOfShape.hxx>
#include <TopoDS.hxx>
#include <TopoDS_Edge.hxx>
#include <TopoDS_Face.hxx>
#include <TopoDS_Vertex.hxx>
#include <gp_Pnt2d.hxx>
#include <gp_XYZ.hxx>

namespace brepbench::models::occt {

/// The shape of a file, without the notices. These two throw InputError.
TopoDS_Shape read_step_shape(std::string_view text, const std::string& name);
TopoDS_Shape read_brep_shape(std::string_view text, const std::string& name);

/// A shape's elements, each placed copy on its own, numbered from 1 in the model's order.
struct Elements {
  explicit Elements(const TopoDS_Shape& shape);

  TopTools_IndexedMapOfShape vertices;
  /// Without the degenerate ones, and all forward.
  TopTools_IndexedMapOfShape edges;
  /// Each is oriented as its first solid has it.
  TopTools_IndexedMapOfShape faces;
};

/// The points, and a snapshot with loops and radial cycles, but neither regions nor corners.
Model topology_of(const Elements& elements, const std::string& name);

/// An edge as one face uses it. `edge` is oriented as in the face taken forward.
struct EdgeUse {
  Blade blade{};
  TopoDS_Face face;
  TopoDS_Edge edge;
};

/// The blades of an edge's uses, in right-handed order about it.
std::vector<Blade> radial_order_of(std::span<const EdgeUse> uses, const Snapshot& snapshot);

/// The curves of the wires, and an empty list for each face. It drops any triangles of the shape.
Tessellation wires_alone(const TopoDS_Shape& shape, const Elements& elements, const Model& model);

/// Adds the faces' triangles, wound as the model has them, and the curves of its boundary edges.
Tessellation tessellation_of(const TopoDS_Shape& shape, const Elements& elements,
                             const Model& model);

/// Meshes one face. Empty if the mesher gives up.
std::vector<Triangle> triangles_of(const TopoDS_Face& face);

/// The face, turned if the model has turned it.
TopoDS_Face face_as_wound(const Elements& elements, const Model& model, Face face);

/// Where a vertex that is imprinted on a face lies in the face's parameter plane.
gp_Pnt2d place_on(const TopoDS_Face& face, const TopoDS_Vertex& vertex);

/// The model's faces as the file defines them. It refers to both arguments.
class Surfaces final : public ExactGeometry {
 public:
  Surfaces(const Elements& elements, const Model& model) : elements_(elements), model_(model) {}

  [[nodiscard]] double cone_volume(Face face, Point apex) const override;
  [[nodiscard]] Locator locator(std::span<const Part> walls) const override;
  [[nodiscard]] Estimate rough_cone_volume(Face face, Point apex) const override;
  [[nodiscard]] Box box(Face face) const override;
  [[nodiscard]] std::vector<Triangle> triangles(Face face) const override;
  [[nodiscard]] std::optional<Point> normal(Face face, Vertex ring) const override;

 private:
  [[nodiscard]] TopoDS_Face as_wound(Face face) const {
    return face_as_wound(elements_, model_, face);
  }

  const Elements& elements_;
  const Model& model_;
};

inline Point to_point(const gp_XYZ& xyz) { return {xyz.X(), xyz.Y(), xyz.Z()}; }

}  // namespace brepbench::models::occt
