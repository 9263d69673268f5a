// Walks along the three kinds of cycle, and over a structure's lists.
// A visitor may change the model only in ways that leave the walked links alone.
#pragma once

#include <brepbench/operators/generic/navigation/steps.hpp>

namespace brepbench {

/// Visits `first`, `step(first)`, ... until the cycle closes.
template <class Item>
bool for_each_in_cycle(Item first, auto step, auto&& visitor) {
  Item item = first;
  do {
    if (!proceed(visitor, item)) return false;
    item = step(item);
  } while (item != first);
  return true;
}

/// All live elements of one kind, by rising handle.
template <ElementHandle H, Navigable M>
bool for_each_live(const M& m, auto&& visitor) {
  const std::uint32_t limit = m.limit(Of<H>{});
  for (std::uint32_t i = 0; i < limit; ++i) {
    if (m.contains(H{i}) && !proceed(visitor, H{i})) return false;
  }
  return true;
}

template <ElementHandle H, Navigable M>
std::size_t count_live(const M& m) {
  std::size_t count = 0;
  for_each_live<H>(m, [&](H /*element*/) { ++count; });
  return count;
}

/// The loop's blades from `first` on.
template <Navigable M>
bool for_each_in_loop(const M& m, Blade first, auto&& visitor) {
  return for_each_in_cycle(first, [&](Blade blade) { return m.next(blade); }, visitor);
}

/// In loop order; none for a ring.
template <Navigable M>
bool for_each_blade(const M& m, Loop loop, auto&& visitor) {
  const Blade first = m.first_blade(loop);
  return !first || for_each_in_loop(m, first, visitor);
}

/// In radial order; none for a wire.
template <Navigable M>
bool for_each_blade(const M& m, Edge edge, auto&& visitor) {
  if constexpr (hooks::BladesOfEdge<M, decltype(visitor)>) {
    return m.for_each_blade(edge, visitor);
  } else if constexpr (OnlyClosedManifolds<M>) {
    const Blade first = m.first_blade(edge);
    return proceed(visitor, first) && proceed(visitor, m.radial_next(first));
  } else {
    const Blade first = m.first_blade(edge);
    return !first ||
           for_each_in_cycle(first, [&](Blade blade) { return m.radial_next(blade); }, visitor);
  }
}

/// The outer loop first.
template <Navigable M>
bool for_each_loop(const M& m, Face face, auto&& visitor) {
  Loop loop = m.outer_loop(face);
  do {
    if (!proceed(visitor, loop)) return false;
    loop = m.next_loop(loop);
  } while (loop);
  return true;
}

/// The vertex of each fan, in loop order.
template <Navigable M>
bool for_each_vertex(const M& m, Loop loop, auto&& visitor) {
  const Blade first = m.first_blade(loop);
  if (!first) return proceed(visitor, m.ring_vertex(loop));
  return for_each_in_loop(m, first, [&](Blade blade) { return proceed(visitor, m.start(blade)); });
}

/// The members of the nook's disk, from that nook on.
template <Navigable M>
bool for_each_in_disk(const M& m, Nook nook, auto&& visitor) {
  if (!nook.is_feather()) return proceed(visitor, nook);
  return for_each_in_cycle(
      nook.feather(), [&](Feather feather) { return next_in_disk(m, feather); },
      [&](Feather feather) { return proceed(visitor, Nook{feather}); });
}

/// Costs the length of the shorter disk.
template <Navigable M>
bool same_disk(const M& m, Nook first, Nook second) {
  if (first == second) return true;
  if (!first.is_feather() || !second.is_feather()) return false;
  Feather from_first = first.feather();
  Feather from_second = second.feather();
  while (true) {
    from_first = next_in_disk(m, from_first);
    from_second = next_in_disk(m, from_second);
    if (from_first == second.feather() || from_second == first.feather()) return true;
    if (from_first == first.feather() || from_second == second.feather()) return false;
  }
}

/// The outer shell first, if there is one.
template <StoresRegions M>
bool for_each_shell(const M& m, Region region, auto&& visitor) {
  const Shell outer = m.outer_shell(region);
  return (!outer || proceed(visitor, outer)) && m.for_each_void(region, visitor);
}

/// What a walk visits first, or none. `walk` takes the visitor.
template <class Item>
Item first_of(auto walk) {
  Item first{};
  walk([&](Item item) {
    first = item;
    return false;
  });
  return first;
}

template <StoresRegions M>
Part first_part(const M& m, Shell shell) {
  return first_of<Part>([&](auto visitor) { m.for_each_part(shell, visitor); });
}

}  // namespace brepbench
