#pragma once

#include <brepbench/models/geometry/enclosure.hpp>
#include <brepbench/operators/model/places.hpp>

#include <functional>

namespace brepbench::models {

using Locator = std::function<Location(Point)>;

/// What a source with curved faces knows better than their triangles do. Parts that fit exactly,
/// such as a pin and its hole, cross each other once they are tessellated.
/// Faces are taken as the model has them at the time of the call, turned or not.
class ExactGeometry {
 public:
  virtual ~ExactGeometry() = default;

  /// Of the cone from `apex` to the face; positive if the apex lies behind it.
  [[nodiscard]] virtual double cone_volume(Face face, Point apex) const = 0;
  /// For the bounded region that these sides of faces look into.
  [[nodiscard]] virtual Locator locator(std::span<const Part> walls) const = 0;

  struct Estimate {
    double value = 0;
    double error = 0;
  };
  /// As cone_volume(), but quick.
  [[nodiscard]] virtual Estimate rough_cone_volume(Face face, Point apex) const {
    return {cone_volume(face, apex)};
  }

  // The rest spare the source a tessellation of the whole. Each gives nothing if it does not know.

  /// Holds the face, perhaps loosely.
  [[nodiscard]] virtual Box box(Face /*face*/) const { return {}; }
  /// Is asked only for the few faces whose triangles decide something.
  [[nodiscard]] virtual std::vector<Triangle> triangles(Face /*face*/) const { return {}; }
  /// The front of the face at the vertex of one of its rings.
  [[nodiscard]] virtual std::optional<Point> normal(Face /*face*/, Vertex /*ring*/) const {
    return std::nullopt;
  }
};

}  // namespace brepbench::models
