#pragma once

#include <brepbench/bench/answers/snapshot_answers.hpp>
#include <brepbench/models/model.hpp>
#include <brepbench/operators/model/snapshot/index.hpp>

namespace brepbench::bench {

/// One model in one order, and what is known of it without any structure.
struct BenchModel {
  /// The model has regions and corners.
  BenchModel(models::Model source, std::uint64_t random_seed);
  BenchModel(const BenchModel&) = delete;
  BenchModel& operator=(const BenchModel&) = delete;

  /// What figures "per face" are divided by: faces, or else edges, or else vertices.
  [[nodiscard]] std::size_t size() const;
  /// "bytes" gives "bytes/face".
  [[nodiscard]] std::string per_size(std::string_view unit) const;

  /// The numbers below `count` in an order that depends on the seed alone.
  [[nodiscard]] std::vector<std::uint32_t> shuffled(std::size_t count) const;

  const models::Model model;  ///< In canonical form.
  const Snapshot& snapshot;
  const SnapshotIndex index;
  const Shells shells;
  const SnapshotAnswers answers;
  const std::uint64_t seed;
};

/// 0, 1, 2 and so on.
std::vector<std::uint32_t> numbers_below(std::size_t count);

}  // namespace brepbench::bench
