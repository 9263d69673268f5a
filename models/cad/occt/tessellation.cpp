#include <brepbench/models/cad/occt/shapes.hpp>

#include <BRepAdaptor_Curve.hxx>
#include <BRepMesh_IncrementalMesh.hxx>
#include <BRepTools.hxx>
#include <BRep_Builder.hxx>
#include <BRep_Tool.hxx>
#include <Poly_PolygonOnTriangulation.hxx>
#include <Poly_Triangulation.hxx>
#include <TopExp.hxx>
#include <TopoDS_Iterator.hxx>

#include <algorithm>
#include <cmath>

namespace brepbench::models::occt {
namespace {

/// Of an edge's size, and in radians.
constexpr double relative_deflection = 0.01;
constexpr double angular_deflection = 0.3;

/// From the edge's first vertex to its last, however it is oriented.
std::vector<Point> polyline_of(const TopoDS_Edge& edge) {
  const BRepAdaptor_Curve curve{edge};
  const int pieces = curve.GetType() == GeomAbs_Line ? 1 : 32;
  std::vector<Point> points;
  for (int i = 0; i <= pieces; ++i) {
    const double at = std::lerp(curve.FirstParameter(), curve.LastParameter(), 1.0 * i / pieces);
    points.push_back(to_point(curve.Value(at).XYZ()));
  }
  return points;
}

/// The same along the sides of the triangles at the edge.
std::vector<Point> meshed_polyline_of(const TopoDS_Edge& edge) {
  opencascade::handle<Poly_PolygonOnTriangulation> nodes;
  opencascade::handle<Poly_Triangulation> mesh;
  TopLoc_Location location;
  BRep_Tool::PolygonOnTriangulation(edge, nodes, mesh, location);
  if (nodes.IsNull()) return polyline_of(edge);
  std::vector<Point> points;
  for (int i = 1; i <= nodes->NbNodes(); ++i) {
    points.push_back(to_point(mesh->Node(nodes->Node(i)).Transformed(location).XYZ()));
  }
  return points;
}

/// The mesher makes a node of an imprinted vertex only if it knows the vertex's place on the face.
void place_imprinted_vertices(const TopoDS_Face& face) {
  for (TopoDS_Iterator part{face}; part.More(); part.Next()) {
    if (part.Value().ShapeType() != TopAbs_VERTEX) continue;
    const TopoDS_Vertex& vertex = TopoDS::Vertex(part.Value());
    const gp_Pnt2d place = place_on(face, vertex);
    BRep_Builder{}.UpdateVertex(vertex, place.X(), place.Y(), face, BRep_Tool::Tolerance(vertex));
  }
}

bool is_meshed(const TopoDS_Face& face) {
  TopLoc_Location location;
  return !BRep_Tool::Triangulation(face, location).IsNull();
}

/// Where a face's boundary runs close to itself, coarse polylines cross and the mesher gives up.
/// Then all is meshed again, more finely, since neighbours must keep sharing their points.
void mesh_faces(const TopoDS_Shape& shape) {
  TopTools_IndexedMapOfShape faces;
  TopExp::MapShapes(shape, TopAbs_FACE, faces);
  for (int f = 1; f <= faces.Extent(); ++f) place_imprinted_vertices(TopoDS::Face(faces(f)));
  for (const double fineness : {1, 3}) {
    BRepTools::Clean(shape);
    const BRepMesh_IncrementalMesh mesher{shape, relative_deflection / fineness, true,
                                          angular_deflection / fineness};
    int f = 1;
    while (f <= faces.Extent() && is_meshed(TopoDS::Face(faces(f)))) ++f;
    if (f > faces.Extent()) return;
  }
}

void add_triangles(const TopoDS_Face& face, std::vector<Triangle>& triangles) {
  TopLoc_Location location;
  const auto& mesh = BRep_Tool::Triangulation(face, location);
  if (mesh.IsNull()) return;
  const auto node = [&](int n) { return to_point(mesh->Node(n).Transformed(location).XYZ()); };
  for (int t = 1; t <= mesh->NbTriangles(); ++t) {
    const Poly_Triangle& nodes = mesh->Triangle(t);
    triangles.push_back({node(nodes(1)), node(nodes(2)), node(nodes(3))});
    if (face.Orientation() == TopAbs_REVERSED) std::swap(triangles.back()[1], triangles.back()[2]);
  }
}

/// By edge: the curve of a wire, and if the faces are meshed that of a boundary edge too.
Lists<Point> curves_of(const Elements& elements, const Model& model, bool has_triangles) {
  Lists<Point> curves;
  for (int e = 0; e < elements.edges.Extent(); ++e) {
    const std::size_t blades = model.snapshot.radial[e].size();
    const TopoDS_Edge& edge = TopoDS::Edge(elements.edges(e + 1));
    std::vector<Point> points;
    if (blades == 0 || (blades == 1 && has_triangles)) {
      points = blades == 0 ? polyline_of(edge) : meshed_polyline_of(edge);
      points.front() = model.points[model.snapshot.edges[e].ends[0].index()];
      points.back() = model.points[model.snapshot.edges[e].ends[1].index()];
    }
    curves.push_back(points);
  }
  return curves;
}

}  // namespace

std::vector<Triangle> triangles_of(const TopoDS_Face& face) {
  mesh_faces(face);
  std::vector<Triangle> triangles;
  add_triangles(face, triangles);
  return triangles;
}

Tessellation wires_alone(const TopoDS_Shape& shape, const Elements& elements, const Model& model) {
  BRepTools::Clean(shape);
  Tessellation tessellation{.edges = curves_of(elements, model, false)};
  tessellation.faces.offsets.resize(model.snapshot.faces.size() + 1);
  return tessellation;
}

Tessellation tessellation_of(const TopoDS_Shape& shape, const Elements& elements,
                             const Model& model) {
  mesh_faces(shape);
  Tessellation tessellation{.edges = curves_of(elements, model, true)};
  for (int f = 0; f < elements.faces.Extent(); ++f) {
    add_triangles(face_as_wound(elements, model, Face{f}), tessellation.faces.items);
    tessellation.faces.close_list();
  }
  return tessellation;
}

}  // namespace brepbench::models::occt
