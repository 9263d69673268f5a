// Shape construction: Wang, Wang and Yuen, section 4.2.
#pragma once

#include <brepbench/bench/fit/feature_template.hpp>
#include <brepbench/bench/fit/site.hpp>
#include <brepbench/bench/fit/voxel_grid.hpp>
#include <brepbench/models/mesh.hpp>
#include <brepbench/operators/generic/procedures/refinement.hpp>

namespace brepbench::fit {

/// A mesh whose order follows from the template alone, so that every structure gives the same one.
struct Fitted {
  /// The nodes come first, in their order. Each line is one segment.
  models::Mesh mesh;
  /// By point.
  std::vector<Site> sites;
  /// By point: whether it was faired, rather than held as a node or on a profile or a joint.
  std::vector<bool> is_free;
};

/// The points of a template on a body, while some structure subdivides its topology.
class Fitting {
 public:
  /// `nodes` are the structure's handles for them. `obstacle` may be null, to allow collisions.
  /// It must outlive this. Throws as place() does.
  Fitting(const FeatureTemplate& design, const Body& body, std::span<const Vertex> nodes,
          VoxelGrid* obstacle);

  /// Places the new vertices, moves the free ones out of the obstacle, and fairs all free vertices.
  void follow(Refinement refinement, std::uint32_t iterations);

  [[nodiscard]] Fitted result() const;

 private:
  void add_vertex(Vertex vertex, const Site& site, Point point);
  void place_middle(const Refinement::Split& split);
  void leave_obstacle(std::span<const Vertex> newcomers);
  void advance(Vertex vertex, Point step);
  [[nodiscard]] std::vector<std::uint32_t> surfaces() const;

  Placement placement_;
  VoxelGrid* obstacle_;
  std::vector<NodePair> joints_;  ///< Sorted.
  /// Sorted: the nodes of each face that is not in surface 0, and its surface.
  std::vector<std::pair<std::array<std::uint32_t, 3>, std::uint32_t>> surfaces_;
  Refinement mesh_;
  std::vector<Vertex> vertices_;
  std::vector<Vertex> free_;
  // By handle.
  std::vector<Site> sites_;
  std::vector<Point> points_;
  std::vector<double> rooms_;  ///< How much farther a vertex may move without a test.
};

}  // namespace brepbench::fit
