#pragma once

#include <brepbench/operators/model/snapshot/steps.hpp>

namespace brepbench::models {

/// Tells, while the radial cycles of a model of polygons change, how far each vertex's link is from
/// being planar. In a model that fits in space, every link has genus 0.
class LinkGenus {
 public:
  /// Starts from the cycles that the snapshot has now. It uses only the loops of `steps`.
  explicit LinkGenus(const SnapshotSteps& steps);

  /// Takes note of an edge's blades in their new order.
  void set_cycle(std::span<const Blade> blades);

  /// Takes time in proportion to the blades that start at the vertex.
  [[nodiscard]] int at(Vertex vertex);
  [[nodiscard]] std::span<const Blade> blades_from(Vertex vertex) const {
    return blades_from_[vertex.index()];
  }

 private:
  /// A blade's start, or its finish if the number is odd.
  using Dart = std::uint32_t;

  [[nodiscard]] std::array<Dart, 2> darts_of_fan(Blade blade) const;
  [[nodiscard]] Dart next_in_disk(Dart dart) const;

  const SnapshotSteps& steps_;
  Lists<Blade> blades_from_;
  /// By blade: those after it and before it about its edge.
  std::vector<std::array<Blade, 2>> neighbours_;
  /// By vertex: how many disks of faces its link has if it is planar.
  std::vector<int> planar_disks_;
  std::vector<bool> is_traced_;
};

}  // namespace brepbench::models
