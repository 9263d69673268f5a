// The 16 queries among vertices, edges, loops and faces. Include queries.hpp to use them.
#pragma once

#include <brepbench/operators/generic/navigation/vertex_link_walks.hpp>

namespace brepbench {

// Queries are built from other queries, so that a structure's shorter path serves them all.
template <ElementHandle To, Navigable M, ElementHandle From>
void for_each(const M& m, From from, auto&& visitor);

namespace detail {

template <class H, class... Others>
concept OneOf = (std::same_as<H, Others> || ...);

/// The edge, loop or face of a blade.
template <class To, Navigable M>
To owner(const M& m, Blade blade) {
  if constexpr (std::same_as<To, Edge>) {
    return m.edge(blade);
  } else if constexpr (std::same_as<To, Loop>) {
    return m.loop(blade);
  } else {
    return face_of(m, blade);
  }
}

/// The loop or face of each other blade on each edge of the loop.
template <class To, Navigable M>
void across_edges(const M& m, Loop loop, auto& visitor) {
  for_each_blade(m, loop, [&](Blade blade) {
    if constexpr (OnlyClosedManifolds<M>) {
      visitor(owner<To>(m, m.radial_next(blade)));
    } else {
      for (Blade other = m.radial_next(blade); other != blade; other = m.radial_next(other)) {
        visitor(owner<To>(m, other));
      }
    }
  });
}

template <OneOf<Vertex, Edge> To, Navigable M>
void answer(const M& m, Vertex vertex, auto& visitor) {
  if constexpr (AnchorsFan<M> && std::same_as<To, Edge>) {
    for_each_leaving(m, vertex, [&](Blade blade) { visitor(m.edge(blade)); });
  } else if constexpr (AnchorsFan<M>) {
    for_each_leaving(m, vertex, [&](Blade blade) { visitor(m.start(m.radial_next(blade))); });
  } else {
    for_each_spoke(m, vertex, [&](Spoke spoke) {
      if (spoke.is_ring()) return;
      if constexpr (std::same_as<To, Edge>) {
        visitor(spoke.edge());
      } else {
        visitor(m.vertex(spoke.edge(), opposite(spoke.end())));
      }
    });
  }
}

template <OneOf<Loop, Face> To, Navigable M>
void answer(const M& m, Vertex vertex, auto& visitor) {
  for_each_fan(m, vertex, [&](Fan fan) {
    if (!fan.is_ring()) {
      visitor(owner<To>(m, fan.blade()));
    } else if constexpr (std::same_as<To, Loop>) {
      visitor(fan.ring());
    } else {
      visitor(m.face(fan.ring()));
    }
  });
}

template <OneOf<Vertex, Edge, Loop, Face> To, Navigable M>
void answer(const M& m, Edge edge, auto& visitor) {
  if constexpr (std::same_as<To, Vertex>) {
    visitor(m.vertex(edge, End::zero));
    visitor(m.vertex(edge, End::one));
  } else if constexpr (std::same_as<To, Edge>) {
    for (const End end : {End::zero, End::one}) {
      // A self-loop is met twice at each end, and only one of the two is this very end.
      bool passed_itself = false;
      for_each<Edge>(m, m.vertex(edge, end), [&](Edge other) {
        if (other != edge || passed_itself) visitor(other);
        passed_itself = passed_itself || other == edge;
      });
    }
  } else {
    for_each_blade(m, edge, [&](Blade blade) { visitor(owner<To>(m, blade)); });
  }
}

template <OneOf<Vertex, Edge, Loop, Face> To, Navigable M>
void answer(const M& m, Loop loop, auto& visitor) {
  if constexpr (std::same_as<To, Vertex>) {
    for_each_vertex(m, loop, visitor);
  } else if constexpr (std::same_as<To, Edge>) {
    for_each_blade(m, loop, [&](Blade blade) { visitor(m.edge(blade)); });
  } else if constexpr (std::same_as<To, Loop>) {
    across_edges<Loop>(m, loop, visitor);
  } else {
    visitor(m.face(loop));
  }
}

template <OneOf<Vertex, Edge, Loop, Face> To, Navigable M>
void answer(const M& m, Face face, auto& visitor) {
  for_each_loop(m, face, [&](Loop loop) {
    if constexpr (std::same_as<To, Loop>) {
      visitor(loop);
    } else if constexpr (std::same_as<To, Face>) {
      across_edges<Face>(m, loop, visitor);
    } else {
      for_each<To>(m, loop, visitor);
    }
  });
}

}  // namespace detail
}  // namespace brepbench
