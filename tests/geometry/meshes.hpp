// Small meshes, and what the tests ask about their models.
#pragma once

#include <brepbench/models/geometry/model_of.hpp>
#include <brepbench/operators/model/invariants/invariants.hpp>
#include <brepbench/operators/model/snapshot/domains.hpp>

#include <algorithm>
#include <random>

namespace brepbench::models {

/// Builds a mesh from coordinates, and welds equal ones as a reader of STL does.
class Sketch {
 public:
  std::uint32_t point(Point at) {
    const auto found = std::find(mesh_.points.begin() + first_weldable_, mesh_.points.end(), at);
    const auto number = static_cast<std::uint32_t>(found - mesh_.points.begin());
    if (found == mesh_.points.end()) mesh_.points.push_back(at);
    return number;
  }
  /// What follows shares no vertex with what came before.
  Sketch& apart() {
    first_weldable_ = std::ssize(mesh_.points);
    return *this;
  }
  Sketch& lone(Point at) {
    point(at);
    return *this;
  }
  Sketch& face(const std::vector<Point>& corners) {
    for (const Point& corner : corners) mesh_.polygons.items.push_back(point(corner));
    mesh_.polygons.close_list();
    return *this;
  }
  Sketch& wire(Point from, Point to) {
    mesh_.lines.push_back({point(from), point(to)});
    return *this;
  }
  /// Sweeps an outline. Its faces point outward if it turns counter-clockwise about `by`.
  Sketch& extrusion(std::vector<Point> outline, Point by) {
    face({outline.rbegin(), outline.rend()});
    for (std::size_t at = 0; at < outline.size(); ++at) {
      const Point next = outline[(at + 1) % outline.size()];
      face({outline[at], next, next + by, outline[at] + by});
    }
    for (Point& corner : outline) corner += by;
    return face(outline);
  }
  /// Its first face is the bottom and its last the top. A negative size turns it inside out.
  Sketch& cube(Point at, double size) {
    return extrusion(
        {at, at + Point{size, 0, 0}, at + Point{size, size, 0}, at + Point{0, size, 0}},
        {0, 0, size});
  }
  Sketch& tetrahedron(Point a, Point b, Point c, Point d) {
    return face({a, c, b}).face({a, b, d}).face({b, c, d}).face({c, a, d});
  }

  [[nodiscard]] const Mesh& mesh() const { return mesh_; }
  [[nodiscard]] Model model() const { return model_of(mesh_); }

 private:
  Mesh mesh_;
  std::ptrdiff_t first_weldable_ = 0;
};

/// Empty if the snapshot keeps every invariant and lies in the domain.
inline std::string faults_of(const Snapshot& snapshot, Domain domain = Domain::complex) {
  const std::optional<Violation> violation = check_invariants(snapshot, domain);
  return violation ? to_string(*violation) : "";
}

inline Region in_front_of(const Model& model, std::size_t face) {
  return model.snapshot.faces.at(face).regions[0];
}
inline Region behind(const Model& model, std::size_t face) {
  return model.snapshot.faces.at(face).regions[1];
}

/// Shuffles the polygons, and starts each at another of its corners.
inline Mesh with_faces_shuffled(Mesh mesh, std::mt19937& random) {
  std::vector<std::vector<std::uint32_t>> polygons;
  for (std::size_t at = 0; at < mesh.polygons.size(); ++at) {
    auto& polygon = polygons.emplace_back(mesh.polygons[at].begin(), mesh.polygons[at].end());
    std::rotate(polygon.begin(), polygon.begin() + static_cast<int>(random() % polygon.size()),
                polygon.end());
  }
  std::shuffle(polygons.begin(), polygons.end(), random);
  mesh.polygons.clear();
  for (const auto& polygon : polygons) mesh.polygons.push_back(polygon);
  return mesh;
}

inline Mesh without_faces(Mesh mesh, const std::vector<std::size_t>& faces) {
  Lists<std::uint32_t> kept;
  for (std::size_t at = 0; at < mesh.polygons.size(); ++at) {
    if (std::count(faces.begin(), faces.end(), at) == 0) kept.push_back(mesh.polygons[at]);
  }
  mesh.polygons = kept;
  return mesh;
}

}  // namespace brepbench::models
