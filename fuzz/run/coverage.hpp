// How much of the model space the runs have reached.
#pragma once

#include <brepbench/fuzz/summary.hpp>
#include <brepbench/operators/checking/checked/checked_model.hpp>

namespace brepbench::fuzz {

inline constexpr std::size_t max_tallies = 96;

/// Flat, so that it can lie in shared memory.
struct Counters {
  using Row = std::array<std::uint64_t, max_tallies>;

  std::uint64_t runs = 0;
  std::uint64_t steps = 0;
  Row structures{};  ///< By position in the run's list.
  Row operators{};
  Row variants{};
  Row traits{};
  Row refusals{};  ///< By Cause.

  /// A valid call, and the model before it.
  void count_call(const Reference& model, const Operator& op);
  void count_traits(const CheckedModel& model);
  void add(const Counters& other);

  [[nodiscard]] Coverage coverage(std::span<const Plugin> plugins) const;
};

}  // namespace brepbench::fuzz
