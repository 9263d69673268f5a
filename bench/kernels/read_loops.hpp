// The timed loops that only read. Each is flattened, so that no structure pays for a call where
// the compiler happened to inline another's. clang flattens only one level, so they also have a
// unit of their own, which is compiled with brepbench_inlining_options.
#pragma once

#include <brepbench/bench/kernels/timed_loops.hpp>
#include <brepbench/operators/checking/plugin/make_plugin.hpp>

namespace brepbench::bench {

template <class M, class From, class To>
[[gnu::flatten]] Checksum query_loop(const Subject& subject, std::span<const std::uint32_t> asked) {
  const M& m = structure_of<M>(subject);
  return checksum_of(asked, [&](std::uint32_t from, auto result) {
    for_each<To>(m, From{from}, [&](To to) { result(to.index()); });
  });
}

template <class M>
[[gnu::flatten]] Checksum radial_loop(const Subject& subject,
                                      std::span<const std::uint32_t> asked) {
  const M& m = structure_of<M>(subject);
  return checksum_of(
      asked, [&](std::uint32_t from, auto result) { result(m.radial_next(Blade{from}).index()); });
}

template <class M, FeatherStep Step>
[[gnu::flatten]] Checksum feather_loop(const Subject& subject,
                                       std::span<const std::uint32_t> asked) {
  const M& m = structure_of<M>(subject);
  return checksum_of(asked, [&](std::uint32_t code, auto result) {
    const Feather from = feather_of(code);
    result(
        (Step == FeatherStep::across_wedge ? across_wedge(m, from) : next_in_disk(m, from)).code());
  });
}

template <class M>
[[gnu::flatten]] Checksum trace_loop(const Subject& subject, std::span<const Face> faces) {
  const M& m = structure_of<M>(subject);
  std::vector<std::uint8_t> reached(2 * std::size_t{m.limit(Of<Face>{})});
  std::vector<Part> queue(2 * faces.size());
  std::size_t pushed = 0;
  const auto reach = [&](Face face, Side side) {
    if (std::exchange(reached[2 * face.index() + index(side)], 1) == 0)
      queue[pushed++] = {face, side};
  };
  Checksum squares = 0;
  for (std::size_t start = 0; start < queue.size(); ++start) {
    const std::size_t first = pushed;
    reach(faces[start / 2], static_cast<Side>(start % 2));
    for (std::size_t popped = first; popped < pushed; ++popped) {
      const Part side = queue[popped];
      for_each_loop(m, side.face(), [&](Loop loop) {
        for_each_blade(m, loop, [&](Blade blade) {
          const Feather across = across_wedge(m, Feather{blade, side.side()});
          reach(face_of(m, across.blade()), across.side());
        });
      });
    }
    squares += (pushed - first) * (pushed - first);
  }
  return squares;
}

template <class M, class From, class To>
constexpr ReadLoop query_loop_if_answered() {
  if constexpr (Answers<M, From, To>) return query_loop<M, From, To>;
  return nullptr;
}

template <class M, class From, class... To>
constexpr std::array<ReadLoop, 6> query_loops_from() {
  return {query_loop_if_answered<M, From, To>()...};
}

template <class M, class... Kinds>
constexpr std::array<std::array<ReadLoop, 6>, 6> query_loops() {
  return {query_loops_from<M, Kinds, Kinds...>()...};
}

template <Structure M>
TimedLoops make_read_loops() {
  return {.queries = query_loops<M, Vertex, Edge, Loop, Face, Shell, Region>(),
          .next_side = feather_loop<M, FeatherStep::across_wedge>,
          .radial_next = radial_loop<M>,
          .next_in_disk = feather_loop<M, FeatherStep::next_in_disk>,
          .trace_shells = trace_loop<M>};
}

}  // namespace brepbench::bench
