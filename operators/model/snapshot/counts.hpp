#pragma once

#include <brepbench/operators/model/snapshot/snapshot.hpp>

#include <string>

namespace brepbench {

/// The terms of V - E + F - Lh = Sv - C + R, or a change in them.
struct Counts {
  std::int64_t vertices = 0;
  std::int64_t edges = 0;
  std::int64_t faces = 0;
  std::int64_t hole_loops = 0;
  std::int64_t components = 0;  ///< Sv: each component has one void shell.
  std::int64_t cycles = 0;
  std::int64_t bounded_regions = 0;

  friend bool operator==(const Counts&, const Counts&) = default;
};

/// The cycles are the summed genus of the shells, not what the formula leaves over. A snapshot
/// without regions gets its last two counts from its Betti numbers. Needs a well-formed snapshot.
[[nodiscard]] Counts counts_of(const Snapshot& snapshot);

[[nodiscard]] constexpr Counts operator-(const Counts& after, const Counts& before) {
  return {after.vertices - before.vertices,
          after.edges - before.edges,
          after.faces - before.faces,
          after.hole_loops - before.hole_loops,
          after.components - before.components,
          after.cycles - before.cycles,
          after.bounded_regions - before.bounded_regions};
}

/// "V=8 E=12 F=6 L=0 S=1 C=0 R=1", where L is Lh and S is Sv.
std::string to_string(const Counts& counts);

}  // namespace brepbench
