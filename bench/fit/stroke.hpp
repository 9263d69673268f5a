// Profiles from 2D strokes: Wang, Wang and Yuen, section 4.1.4.
#pragma once

#include <brepbench/bench/fit/feature_template.hpp>

namespace brepbench::fit {

/// A pinhole camera. A pixel is a Point with x from the left, y from the top, and z = 0.
struct Camera {
  Point eye;
  /// What the middle of the picture shows.
  Point target;
  /// Not along the line of sight.
  Point up;
  /// From the picture's top to its bottom, in degrees.
  double field_of_view = 30;
  double width = 0;
  double height = 0;

  /// Nothing for a point that is not ahead of the eye.
  [[nodiscard]] std::optional<Point> pixel_of(Point point) const;
  /// The unit direction from the eye.
  [[nodiscard]] Point ray_through(Point pixel) const;
};

struct Stroke {
  Camera camera;
  Curve pixels;
  /// How many pixels from the stroke a node may appear and still be selected.
  double tolerance = 4;
};

/// Gives a profile to each visible edge between two nodes that follow each other along the stroke.
/// The template's own body and its triangles hide edges. Throws std::domain_error with the cause
/// if no edge is selected, or if the camera sees the plane of the profiles edge on.
void draw(const Stroke& stroke, const Body& body, FeatureTemplate& design);

}  // namespace brepbench::fit
