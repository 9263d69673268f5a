// The geometry of the workloads. It lives outside the structures, and is the same code for all.
#pragma once

#include <brepbench/models/point.hpp>
#include <brepbench/operators/generic/procedures/profile.hpp>
#include <brepbench/operators/generic/procedures/refinement.hpp>

#include <span>
#include <vector>

namespace brepbench::bench {

/// What a workload keeps beside a structure. Numbers count the model's elements and then the new
/// ones as they are made, so they mean the same in every structure.
struct WorkloadData {
  /// By number. None once a vertex has died.
  std::vector<Vertex> vertices;
  /// By handle.
  std::vector<models::Point> points;
  /// By the number of each edge that it started with: the numbers of its ends, and how many of
  /// those edges have a lower handle.
  std::vector<std::array<std::uint32_t, 2>> ends;
  std::vector<std::uint32_t> edge_ranks;
  /// What a sweep turns about the axis.
  std::vector<ProfilePoint> profile;

  void add(Vertex vertex, models::Point point);
  void add_between(Vertex middle, Vertex a, Vertex b);
  /// One split for each of the edges, by rising handle.
  void add_middles(std::span<const Refinement::Split> splits);
  [[nodiscard]] double distance(Vertex a, Vertex b) const;
  [[nodiscard]] double mean_edge_length() const;
};

}  // namespace brepbench::bench
