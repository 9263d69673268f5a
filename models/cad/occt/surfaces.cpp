#include <brepbench/models/cad/occt/shapes.hpp>

#include <BRepBndLib.hxx>
#include <BRepClass3d_SolidClassifier.hxx>
#include <BRepGProp_Domain.hxx>
#include <BRepGProp_Face.hxx>
#include <BRepGProp_Vinert.hxx>
#include <BRep_Builder.hxx>
#include <BRep_Tool.hxx>
#include <Bnd_Box.hxx>
#include <ShapeAnalysis_Surface.hxx>
#include <TopoDS_Iterator.hxx>
#include <TopoDS_Shell.hxx>
#include <TopoDS_Solid.hxx>
#include <math.hxx>
#include <math_Vector.hxx>

#include <algorithm>
#include <memory>

namespace brepbench::models::occt {
namespace {

/// A point this near to a wall, as a share of the solid's size, lies on it.
constexpr double contact_tolerance = 1e-6;

/// Green's theorem turns the integral over the face into one along its boundary, of integrals along
/// u. Both take Gauss's rule with `order` points.
double cone_volume_by_gauss(const TopoDS_Face& face, Point apex, int order) {
  math_Vector nodes(1, order);
  math_Vector weights(1, order);
  math::GaussPoints(order, nodes);
  math::GaussWeights(order, weights);
  const auto integral = [&](double from, double to, const auto& integrand) {
    double sum = 0;
    for (int i = 1; i <= order; ++i)
      sum += weights(i) * integrand(std::lerp(from, to, (1 + nodes(i)) / 2));
    return sum * (to - from) / 2;
  };
  BRepGProp_Face surface{face};
  double least_u = 0;
  double unused = 0;
  surface.Bounds(least_u, unused, unused, unused);
  const auto along_boundary = [&](double parameter) {
    gp_Pnt2d place;
    gp_Vec2d heading;
    surface.D12d(parameter, place, heading);
    if (heading.Y() == 0) return 0.0;
    return heading.Y() * integral(least_u, place.X(), [&](double u) {
             gp_Pnt point;
             gp_Vec front;
             surface.Normal(u, place.Y(), point, front);
             return dot(to_point(point.XYZ()) - apex, to_point(front.XYZ())) / 3;
           });
  };
  double volume = 0;
  for (BRepGProp_Domain edges{face}; edges.More(); edges.Next()) {
    if (!surface.Load(edges.Value())) continue;
    volume += integral(surface.FirstParameter(), surface.LastParameter(), along_boundary);
  }
  return volume;
}

}  // namespace

TopoDS_Face face_as_wound(const Elements& elements, const Model& model, Face face) {
  const TopoDS_Shape& given = elements.faces(static_cast<int>(face.index()) + 1);
  const bool is_turned = std::ranges::binary_search(model.mending.turned_faces, face);
  return TopoDS::Face(is_turned ? given.Reversed() : given);
}

gp_Pnt2d place_on(const TopoDS_Face& face, const TopoDS_Vertex& vertex) {
  return ShapeAnalysis_Surface{BRep_Tool::Surface(face)}.ValueOfUV(BRep_Tool::Pnt(vertex),
                                                                   BRep_Tool::Tolerance(vertex));
}

Box Surfaces::box(Face face) const {
  Bnd_Box bounds;
  BRepBndLib::Add(as_wound(face), bounds, false);
  if (bounds.IsVoid()) return {};
  return {to_point(bounds.CornerMin().XYZ()), to_point(bounds.CornerMax().XYZ())};
}

std::vector<Triangle> Surfaces::triangles(Face face) const { return triangles_of(as_wound(face)); }

// The ring of a pole, where the surface need not be smooth, is no direct part of the face.
std::optional<Point> Surfaces::normal(Face face, Vertex ring) const {
  const TopoDS_Face wound = as_wound(face);
  const TopoDS_Shape& vertex = elements_.vertices(static_cast<int>(ring.index()) + 1);
  for (TopoDS_Iterator part{wound}; part.More(); part.Next()) {
    if (!part.Value().IsSame(vertex)) continue;
    const gp_Pnt2d place = place_on(wound, TopoDS::Vertex(vertex));
    gp_Pnt point;
    gp_Vec front;
    BRepGProp_Face{wound}.Normal(place.X(), place.Y(), point, front);
    if (front.Magnitude() > 0) return unit(to_point(front.XYZ()));
  }
  return std::nullopt;
}

double Surfaces::cone_volume(Face face, Point apex) const {
  const TopoDS_Face wound = as_wound(face);
  BRepGProp_Face surface{wound};
  BRepGProp_Domain domain{wound};
  return BRepGProp_Vinert{surface, domain, gp_Pnt{apex.x, apex.y, apex.z}}.Mass();
}

ExactGeometry::Estimate Surfaces::rough_cone_volume(Face face, Point apex) const {
  const double coarse = cone_volume_by_gauss(as_wound(face), apex, 7);
  const double fine = cone_volume_by_gauss(as_wound(face), apex, 12);
  return {fine, std::abs(fine - coarse)};
}

Locator Surfaces::locator(std::span<const Part> walls) const {
  const BRep_Builder builder;
  TopoDS_Shell shell;
  builder.MakeShell(shell);
  for (const Part wall : walls) {
    const TopoDS_Shape face = as_wound(wall.face());
    builder.Add(shell, wall.side() == Side::back ? face : face.Reversed());
  }
  TopoDS_Solid solid;
  builder.MakeSolid(solid);
  builder.Add(solid, shell);

  Bnd_Box box;
  BRepBndLib::Add(solid, box);
  const double tolerance = contact_tolerance * std::sqrt(box.SquareExtent());
  return [classifier = std::make_shared<BRepClass3d_SolidClassifier>(solid), tolerance](Point p) {
    classifier->Perform({p.x, p.y, p.z}, tolerance);
    if (classifier->State() == TopAbs_IN) return Location::inside;
    return classifier->State() == TopAbs_OUT ? Location::outside : Location::boundary;
  };
}

}  // namespace brepbench::models::occt
