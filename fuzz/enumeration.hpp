// Exhaustive search of the small models.
#pragma once

#include <brepbench/fuzz/generation/generator.hpp>
#include <brepbench/fuzz/process/allowance.hpp>
#include <brepbench/fuzz/summary.hpp>

#include <functional>

namespace brepbench::fuzz {

/// The models that a search space's operators reach from nothing without leaving a bound.
struct Space {
  SearchSpace search_space;
  Size bound;
  bool is_connected = false;  ///< At most one component.
};

/// Closed surfaces, front outward: one component, at most one hole loop and this many edges.
Space surfaces(std::size_t edges);
Space complexes(const Size& bound);

struct Enumeration {
  std::vector<Plugin> structures;
  Space space;
  std::uint32_t jobs = 1;
  Allowance allowance{};
  /// If set, it is told now and then how many models have been searched and how many found.
  std::function<void(std::uint64_t searched, std::uint64_t found)> progress{};
};

struct Census {
  /// Up to isomorphism, the empty model included.
  std::uint64_t models = 0;
  /// Each was checked on every structure that holds its models.
  std::uint64_t calls = 0;
  double seconds = 0;
  /// By genus and edge count: the closed connected surfaces without holes, each counted once for
  /// every distinct way to mark a blade. Only for a connected space.
  std::vector<std::vector<std::uint64_t>> rooted_maps;
  /// Shrunk. The search ends at the first, and its counts are then incomplete.
  std::vector<Failure> failures;
};

/// Loads each model of the space into the structures, compares all queries, and checks each call
/// whose result lies in the space. It forks, as run_campaign() does. Throws InputError for a bound
/// far beyond reach.
Census enumerate(const Enumeration& enumeration);

}  // namespace brepbench::fuzz
