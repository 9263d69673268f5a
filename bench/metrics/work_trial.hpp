// What the workloads that move points or change the mesh have in common.
#pragma once

#include <brepbench/bench/answers/plain_mesh.hpp>
#include <brepbench/bench/metrics/metric.hpp>

namespace brepbench::bench {

/// What a workload should leave, in the numbers of a WorkloadData.
struct WorkAnswer {
  /// Each handle is its own number.
  WorkloadData piece;
  Polygons faces;
  std::size_t edge_count = 0;
  std::uint32_t region_count = 0;
};

/// The outer loops.
Polygons polygons_of(const Snapshot& snapshot);

/// The input model, untouched.
WorkAnswer answer_before_work(const BenchModel& input);

/// The same with each triangle cut into four. The vertex on edge e comes e places after the old
/// ones. Throws Unsupported unless the model is a simplicial complex with points.
WorkAnswer subdivided(const BenchModel& input);

/// A workload, as its loop and a way to tell its answer without any structure.
struct Workload {
  WorkLoop TimedLoops::* loop = nullptr;
  /// Throws Unsupported if the workload does not apply to the model.
  WorkAnswer (*answer)(const BenchModel& input) = nullptr;
  /// If set, it starts from an empty model and this, and is timed per face that it makes.
  WorkloadData (*from_nothing)(const BenchModel& input) = nullptr;
};

class WorkComparison final : public Comparison {
 public:
  WorkComparison(const BenchModel& input, Workload workload);

  [[nodiscard]] Labels labels() const override;
  [[nodiscard]] Entry enter(const LoadedStructure& loaded) const override;

 private:
  const BenchModel& input_;
  Workload workload_;
  WorkAnswer answer_;
  std::string obstacle_;
};

}  // namespace brepbench::bench
