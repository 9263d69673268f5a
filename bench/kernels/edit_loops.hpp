// The timed loops that apply operators.
#pragma once

#include <brepbench/bench/kernels/timed_loops.hpp>
#include <brepbench/operators/checking/plugin/make_plugin.hpp>

namespace brepbench::bench {

template <class M, class Op>
void pair_loop(Subject& subject, std::span<Operator> calls) {
  M& m = structure_of<M>(subject);
  for (Operator& any : calls) {
    Op& call = *std::get_if<Op>(&any);
    call = brepbench::apply(m, brepbench::apply(m, call)->inverse).value().inverse;
  }
}

template <class M>
concept BuildsSurfaces = Offers<M, MakeSphere> && Offers<M, MakeStrut> && Offers<M, SplitFace> &&
                         Offers<M, FaceToHole> && Offers<M, JoinLoops>;

/// Returns the new edge's first blade.
template <BuildsSurfaces M>
Blade take_step(M& m, const BuildStep& step, std::span<const Blade> handles) {
  if (step.is_strut) {
    const Fan fan = step.from ? Fan{handles[step.from.index()]}
                              : Fan{brepbench::apply(m, MakeSphere{})->made.loop};
    return brepbench::apply(m, MakeStrut{fan, step.sense})->made.blade;
  }
  const Blade from = handles[step.from.index()];
  const Blade to = handles[step.to.index()];
  if (m.loop(from) == m.loop(to)) {
    return brepbench::apply(m, SplitFace{from, to, step.sense})->made.blade;
  }
  brepbench::apply(m, FaceToHole{face_of(m, to), face_of(m, from)}).value();
  return brepbench::apply(m, JoinLoops{from, to, step.sense})->made.blade;
}

template <BuildsSurfaces M>
void build_loop(Subject& subject, std::span<const BuildStep> plan, std::span<Blade> handles) {
  M& m = structure_of<M>(subject);
  for (const BuildStep& step : plan) {
    const Blade first = take_step(m, step, handles);
    handles[step.first.index()] = first;
    handles[step.second.index()] = m.radial_next(first);
  }
}

}  // namespace brepbench::bench
