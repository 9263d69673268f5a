// The loops that are timed, as compiled for one structure. Each takes a subject of that structure,
// and works on the structure itself without a virtual call.
#pragma once

#include <brepbench/bench/kernels/checksum.hpp>
#include <brepbench/bench/kernels/workload_data.hpp>
#include <brepbench/operators/checking/plugin/subject.hpp>
#include <brepbench/operators/generic/procedures/refinement.hpp>

namespace brepbench::bench {

/// Asks about each element, by its index, or about each feather, by its code.
using ReadLoop = Checksum (*)(const Subject& subject, std::span<const std::uint32_t> questions);

constexpr Feather feather_of(std::uint32_t code) {
  return {Blade{code >> 1U}, static_cast<Side>(code & 1U)};
}

/// Applies each call and then its inverse, and replaces the call by the inverse's inverse, which
/// names what was made anew. Throws RefusedError.
using PairLoop = void (*)(Subject& subject, std::span<Operator> calls);

/// One edge in the building of a closed surface. Blades are numbers in a snapshot.
struct BuildStep {
  bool is_strut = false;  ///< It leads to a new vertex; otherwise it joins two fans.
  Sense sense = Sense::forward;
  Blade from;  ///< None for the first edge of a surface.
  Blade to;
  Blade first;  ///< The two blades that it makes.
  Blade second;
};

/// Fills an empty model, and notes the handle of each blade.
using BuildLoop = void (*)(Subject& subject, std::span<const BuildStep> plan,
                           std::span<Blade> handles);

/// Walks from side to side through the wedges, from each of the faces in turn. The answer is the
/// sum of the squares of the numbers of sides in the patches.
using TraceLoop = Checksum (*)(const Subject& subject, std::span<const Face> faces);

/// A whole application. Throws RefusedError.
using WorkLoop = void (*)(Subject& subject, WorkloadData& data);

/// A loop that the structure cannot run is null.
struct TimedLoops {
  /// By the two kinds.
  std::array<std::array<ReadLoop, 6>, 6> queries{};
  ReadLoop next_side = nullptr;
  ReadLoop radial_next = nullptr;
  ReadLoop next_in_disk = nullptr;
  TraceLoop trace_shells = nullptr;
  /// By Operator::index() of the one in each pair that comes first.
  std::array<PairLoop, operator_count> pairs{};
  BuildLoop build = nullptr;
  WorkLoop smooth = nullptr;
  WorkLoop subdivide = nullptr;
  WorkLoop remesh = nullptr;
  WorkLoop sweep = nullptr;
  /// subdivide(), which is all that the fit asks of a structure.
  Refinement (*refine)(Subject& subject) = nullptr;
  /// Whether the compiler optimised them. Their times mean little otherwise.
  bool are_optimised = false;
};

}  // namespace brepbench::bench
