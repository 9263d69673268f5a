// The reference model of Wang, Wang and Yuen, section 4.1.1.
#pragma once

#include <brepbench/bench/fit/curve.hpp>
#include <brepbench/models/model.hpp>

#include <map>
#include <optional>

namespace brepbench::fit {

/// A feature point, and the unit vectors there: the surface's outward normal, and the tangents of
/// the two feature curves. The tangents need not be at right angles.
struct Frame {
  Point origin;
  Point normal;
  Point first;
  Point second;

  /// Equation 1 of the paper, and its inverse.
  [[nodiscard]] Point decode(Point coordinates) const;
  [[nodiscard]] Point encode(Point point) const;

  /// The direction, turned as this frame has to be turned to lie like `other`.
  [[nodiscard]] Point carry(Point direction, const Frame& other) const;
  [[nodiscard]] bool is_right_handed() const { return dot(cross(first, second), normal) > 0; }
};

struct Body {
  /// For messages.
  std::string name;
  /// The files that it was read from.
  std::vector<std::string> sources;
  /// A closed surface that faces outward.
  std::vector<Triangle> skin;
  /// The square root of its area. Tolerances are shares of it, as it stays when the body turns.
  double size = 0;
  std::map<std::string, Frame> features;
};

/// The faces between the model's unbounded region and the others, without features yet.
/// Throws InputError if there are none.
Body body_of(const models::Model& model);

/// The frame where two feature curves cross, which is the crossing nearest to `near` if that is
/// given. Throws std::domain_error with the cause if there is no single clear crossing on the skin.
Frame frame_at_crossing(const Body& body, const Curve& first, const Curve& second,
                        std::optional<Point> near);

}  // namespace brepbench::fit
