// The feature template of Wang, Wang and Yuen, sections 4.1.2 to 4.1.4.
#pragma once

#include <brepbench/bench/fit/body.hpp>

namespace brepbench::fit {

/// The nodes of an edge, the lesser first.
using NodePair = std::array<std::uint32_t, 2>;

/// By edge: a curve from its lesser node to its greater one.
using Profiles = std::map<NodePair, Curve>;

/// Coarse triangles and wires, as designed on one body. Its nodes are the model's vertices.
struct FeatureTemplate {
  /// A node's place, relative to a feature point.
  struct Anchor {
    std::string feature;
    Point coordinates;
  };

  models::Model model;
  /// The files that it was read from.
  std::vector<std::string> sources;
  /// Those of the body that it was designed on.
  std::map<std::string, Frame> features;
  /// By node.
  std::vector<Anchor> anchors;
  /// By face. Surfaces are faired each on its own, and are joined where they share an edge.
  std::vector<std::uint32_t> surfaces;
  Profiles profiles;
  /// How far the free vertices keep from the body.
  double clearance = 0;

  /// Ties a node to one of `features`.
  void anchor(std::uint32_t node, const std::string& feature);
  /// Gives the edge a profile. The curve leads from near `from` to near `to`, and is sheared so
  /// that it meets them.
  void set_profile(std::uint32_t from, std::uint32_t to, std::span<const Point> points);
};

/// One surface without profiles, with each node tied to the nearest feature point of the body.
/// Throws InputError unless the model has points, and its faces are triangles that all differ.
FeatureTemplate template_of(models::Model model, const Body& body);

/// The nodes of a triangle, in rising order.
std::array<std::uint32_t, 3> nodes_of(const Snapshot& snapshot, Face face);
NodePair nodes_of(const Snapshot& snapshot, Edge edge);

/// A template's nodes and profiles on some body.
struct Placement {
  std::vector<Point> nodes;
  /// By node: the body's normal at its feature point.
  std::vector<Point> normals;
  Profiles profiles;
};

/// Throws InputError if the body lacks a feature point that a node is tied to, or has it mirrored.
Placement place(const FeatureTemplate& design, const Body& body);

}  // namespace brepbench::fit
