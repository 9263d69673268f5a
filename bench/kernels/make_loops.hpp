// Compiles a structure's operator loops and workloads, so it belongs in one unit per structure.
#pragma once

#include <brepbench/bench/kernels/edit_loops.hpp>
#include <brepbench/bench/kernels/work_loops.hpp>

namespace brepbench::bench {

template <class M, std::size_t Position>
constexpr PairLoop pair_loop_if_offered() {
  using Op = std::variant_alternative_t<Position, Operator>;
  if constexpr (LeadsPair<Op> && Offers<M, Op> && Offers<M, typename Op::Inverse>) {
    return pair_loop<M, Op>;
  } else {
    return nullptr;
  }
}

template <class M, std::size_t... Positions>
constexpr std::array<PairLoop, operator_count> pair_loops(
    std::index_sequence<Positions...> /*all*/) {
  return {pair_loop_if_offered<M, Positions>()...};
}

/// `loops` is the result of make_read_loops().
template <Structure M>
TimedLoops with_edit_loops(TimedLoops loops) {
  loops.pairs = pair_loops<M>(std::make_index_sequence<operator_count>{});
  if constexpr (BuildsSurfaces<M>) loops.build = build_loop<M>;
  loops.smooth = smooth_loop<M>;
  if constexpr (EditsTriangles<M>) {
    loops.refine = refine_loop<M>;
    loops.subdivide = subdivide_loop<M>;
  }
  if constexpr (CollapsesEdges<M>) loops.remesh = remesh_loop<M>;
  if constexpr (SweepsSolids<M>) loops.sweep = sweep_loop<M>;
#ifdef __OPTIMIZE__
  loops.are_optimised = true;
#endif
  return loops;
}

}  // namespace brepbench::bench
