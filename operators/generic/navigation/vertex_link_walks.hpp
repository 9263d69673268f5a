// Walks over the link of a vertex: its spokes, fans and nooks.
#pragma once

#include <brepbench/operators/generic/navigation/cycles.hpp>
#include <brepbench/operators/generic/navigation/marks.hpp>
#include <brepbench/operators/model/visitor.hpp>

namespace brepbench {

namespace detail {

enum class RoundEnd : std::uint8_t { closed, stopped, at_other_edge };

/// Goes round a link from that end of the blade's edge, for as long as the edges have two blades.
/// The first edge with another number is still visited.
template <Navigable M>
RoundEnd go_round(const M& m, Blade first, End first_end, auto&& visitor) {
  Blade blade = first;
  // As a bool, it is known to leave the spoke's edge alone when the two are packed.
  const bool starts_at_one = first_end == End::one;
  bool at_one = starts_at_one;
  do {
    const End end = at_one ? End::one : End::zero;
    if (!proceed(visitor, Spoke{m.edge(blade), end})) return RoundEnd::stopped;
    const Blade mate = m.radial_next(blade);
    if (mate == blade || m.radial_next(mate) != blade) return RoundEnd::at_other_edge;
    const bool mate_leaves = start_end(m.sense(mate)) == end;
    blade = mate_leaves ? m.previous(mate) : m.next(mate);
    at_one = (start_end(m.sense(blade)) == End::one) != mate_leaves;
  } while (blade != first || at_one != starts_at_one);
  return RoundEnd::closed;
}

/// Hands out the spokes of a piece that go_round does not reach. It takes no visitor, since one
/// that is passed to a call keeps its state in memory on the common path too.
template <Navigable M>
class PieceFlood {
 public:
  [[gnu::noinline]] PieceFlood(const M& m, Blade first, End first_end) : m_(m) {
    go_round(m, first, first_end, [&](Spoke spoke) { seen_.insert(spoke); });
  }

  /// None at the end.
  [[gnu::noinline]] Spoke next() {
    while (searched_ < seen_.size()) {
      const Spoke spoke = seen_[searched_];
      if (!blade_) blade_ = first_ = m_.first_blade(spoke.edge());
      const Spoke other = spoke_of(m_, across_fan(m_, feather_at(m_, blade_, spoke.end())));
      blade_ = m_.radial_next(blade_);
      if (blade_ == first_) {
        blade_ = {};
        ++searched_;
      }
      if (seen_.insert(other)) return other;
    }
    return {};
  }

 private:
  const M& m_;
  Marks<Spoke> seen_;
  /// So many of the seen spokes have had all their blades crossed. Of the next, `blade_` is due.
  std::size_t searched_ = 0;
  Blade first_;
  Blade blade_;
};

}  // namespace detail

/// The spokes of one piece of a link, from `first` on.
template <Navigable M>
bool for_each_in_piece(const M& m, Spoke first, auto&& visitor) {
  const Blade blade = first.is_ring() ? Blade{} : m.first_blade(first.edge());
  if (!blade) return proceed(visitor, first);

  // Most pieces are circles, which need no marks.
  const detail::RoundEnd how = detail::go_round(m, blade, first.end(), visitor);
  if (how != detail::RoundEnd::at_other_edge) [[likely]] {
    return how == detail::RoundEnd::closed;
  }
  detail::PieceFlood<M> flood(m, blade, first.end());
  while (const Spoke spoke = flood.next()) {
    if (!proceed(visitor, spoke)) return false;
  }
  return true;
}

/// In a manifold: the blades that start at the vertex, in order round it. None at a ring.
template <AnchorsFan M>
bool for_each_leaving(const M& m, Vertex vertex, auto&& visitor) {
  const Fan fan = m.first_fan(vertex);
  const auto turn = [&](Blade blade) { return m.next(m.radial_next(blade)); };
  return fan.is_ring() || for_each_in_cycle(fan.blade(), turn, visitor);
}

/// Each edge end and each ring at the vertex.
template <Navigable M>
bool for_each_spoke(const M& m, Vertex vertex, auto&& visitor) {
  if constexpr (ListsSpokes<M>) {
    return m.for_each_spoke(vertex, visitor);
  } else if constexpr (AnchorsFan<M>) {
    const Fan fan = m.first_fan(vertex);
    if (fan.is_ring()) return proceed(visitor, Spoke{fan.ring()});
    return for_each_leaving(m, vertex, [&](Blade blade) {
      return proceed(visitor, Spoke{m.edge(blade), start_end(m.sense(blade))});
    });
  } else {
    return m.for_each_piece(vertex,
                            [&](Spoke anchor) { return for_each_in_piece(m, anchor, visitor); });
  }
}

template <Navigable M>
bool for_each_fan(const M& m, Vertex vertex, auto&& visitor) {
  if constexpr (hooks::FansOfVertex<M, decltype(visitor)>) {
    return m.for_each_fan(vertex, visitor);
  } else if constexpr (AnchorsFan<M>) {
    const Fan fan = m.first_fan(vertex);
    if (fan.is_ring()) return proceed(visitor, fan);
    return for_each_leaving(m, vertex, [&](Blade blade) { return proceed(visitor, Fan{blade}); });
  } else {
    return for_each_spoke(m, vertex, [&](Spoke spoke) {
      if (spoke.is_ring()) return proceed(visitor, Fan{spoke.ring()});
      return for_each_blade(m, spoke.edge(), [&](Blade blade) {
        return start_end(m.sense(blade)) != spoke.end() || proceed(visitor, Fan{blade});
      });
    });
  }
}

/// One nook for each wedge at an edge end, or both sides of a ring.
template <Navigable M>
bool for_each_nook(const M& m, Spoke spoke, auto&& visitor) {
  if (spoke.is_ring()) {
    return proceed(visitor, Nook{spoke.ring(), Side::front}) &&
           proceed(visitor, Nook{spoke.ring(), Side::back});
  }
  if (is_wire(m, spoke.edge())) return proceed(visitor, Nook{spoke.edge(), spoke.end()});
  return for_each_blade(m, spoke.edge(), [&](Blade blade) {
    return proceed(visitor, Nook{feather_at(m, blade, spoke.end())});
  });
}

/// for_each_spoke and for_each_in_piece, compiled once for all the visitors of operators and
/// checks.
template <Navigable M>
[[gnu::noinline]] bool visit_spokes(const M& m, Vertex vertex, VisitorRef<Spoke> visitor) {
  return for_each_spoke(m, vertex, visitor);
}

template <Navigable M>
[[gnu::noinline]] bool visit_piece(const M& m, Spoke first, VisitorRef<Spoke> visitor) {
  return for_each_in_piece(m, first, visitor);
}

/// The number of spokes at the vertex, or `most` if there are more.
template <Navigable M>
std::size_t count_spokes(const M& m, Vertex vertex, std::size_t most) {
  std::size_t count = 0;
  visit_spokes(m, vertex, [&](Spoke /*spoke*/) { return ++count < most; });
  return count;
}

template <Navigable M>
bool is_lone(const M& m, Vertex vertex) {
  return MayBeOpen<M> && count_spokes(m, vertex, 1) == 0;
}

/// link_is_circle() by a walk round the vertex, whatever hooks the structure has.
template <Navigable M>
bool walk_finds_circle(const M& m, Vertex vertex) {
  const auto first = first_of<Spoke>([&](auto visitor) { visit_spokes(m, vertex, visitor); });
  if (!first) return false;
  std::size_t size = 0;
  const bool is_circle = visit_piece(m, first, [&](Spoke spoke) {
    ++size;
    if (spoke.is_ring()) return true;
    const Blade blade = m.first_blade(spoke.edge());
    return blade && only_mate(m, blade);
  });
  return is_circle && count_spokes(m, vertex, size + 1) == size;
}

/// Whether the vertex link is one circle, as on a closed manifold.
template <Navigable M>
bool link_is_circle(const M& m, Vertex vertex) {
  if constexpr (OnlyClosedManifolds<M>) {
    return true;
  } else if constexpr (hooks::LinkIsCircle<M>) {
    return m.link_is_circle(vertex);
  } else {
    return walk_finds_circle(m, vertex);
  }
}

}  // namespace brepbench
