// The 20 queries from or to shells and regions. Include queries.hpp to use them.
#pragma once

#include <brepbench/operators/generic/queries/cell_queries.hpp>

namespace brepbench::detail {

/// Passes each handle on the first time only.
template <class H>
auto only_new(Marks<H>& seen, auto& visitor) {
  return [&seen, &visitor](H handle) {
    if (seen.insert(handle)) visitor(handle);
  };
}

template <OneOf<Shell> To, StoresRegions M>
void answer(const M& m, Face face, auto& visitor) {
  const Shell front = m.shell({face, Side::front});
  const Shell back = m.shell({face, Side::back});
  visitor(front);
  if (back != front) visitor(back);
}

template <OneOf<Shell> To, StoresRegions M>
void answer(const M& m, Loop loop, auto& visitor) {
  for_each<Shell>(m, m.face(loop), visitor);
}

template <OneOf<Shell> To, StoresRegions M>
void answer(const M& m, Edge edge, auto& visitor) {
  if constexpr (is_manifold(M::domain)) {
    for_each<Shell>(m, face_of(m, m.first_blade(edge)), visitor);
  } else {
    Marks<Shell> seen;
    const auto visit = only_new(seen, visitor);
    for_each_nook(m, Spoke{edge, End::zero}, [&](Nook nook) { visit(shell_of(m, nook)); });
  }
}

template <OneOf<Shell> To, StoresRegions M>
void answer(const M& m, Vertex vertex, auto& visitor) {
  if constexpr (AnchorsFan<M>) {
    for_each<Shell>(m, loop_of(m, m.first_fan(vertex)), visitor);
  } else {
    Marks<Shell> seen;
    const auto visit = only_new(seen, visitor);
    const auto visit_nook = [&](Nook nook) { visit(shell_of(m, nook)); };
    if constexpr (StoresCorners<M>) {
      m.for_each_corner(vertex, visit_nook);
    } else {
      for_each_spoke(m, vertex, [&](Spoke spoke) { for_each_nook(m, spoke, visit_nook); });
    }
    if (seen.size() == 0) visitor(m.shell(Part{vertex}));
  }
}

/// The shells that meet at an element are of one component, so their regions differ too.
template <OneOf<Region> To, StoresRegions M>
void answer(const M& m, OneOf<Vertex, Edge, Loop, Face> auto from, auto& visitor) {
  for_each<Shell>(m, from, [&](Shell shell) { visitor(m.region(shell)); });
}

template <OneOf<Vertex, Edge> To, StoresRegions M>
void answer(const M& m, Shell shell, auto& visitor) {
  Marks<To> seen;
  const auto visit = only_new(seen, visitor);
  m.for_each_part(shell, [&](Part part) {
    if (part.is_side()) {
      for_each<To>(m, part.face(), visit);
    } else if constexpr (std::same_as<To, Edge>) {
      if (part.is_wire()) visitor(part.wire());
    } else if (part.is_wire()) {
      for_each<Vertex>(m, part.wire(), visit);
    } else {
      visitor(part.vertex());
    }
  });
}

template <OneOf<Loop, Face, Shell, Region> To, StoresRegions M>
void answer(const M& m, Shell shell, auto& visitor) {
  if constexpr (std::same_as<To, Region>) {
    visitor(m.region(shell));
  } else if constexpr (std::same_as<To, Loop>) {
    for_each<Face>(m, shell, [&](Face face) { for_each<Loop>(m, face, visitor); });
  } else if constexpr (std::same_as<To, Face>) {
    m.for_each_part(shell, [&](Part part) {
      if (!part.is_side()) return;
      const bool shows_both_sides = has_wires(M::domain) && part.side() == Side::back &&
                                    m.shell({part.face(), Side::front}) == shell;
      if (!shows_both_sides) visitor(part.face());
    });
  } else {
    Marks<Shell> seen;
    seen.insert(shell);
    const auto visit = only_new(seen, visitor);
    m.for_each_part(shell, [&](Part part) {
      if (part.is_side()) visit(m.shell({part.face(), opposite(part.side())}));
      // A closed surface has just one shell on its other side.
      return !is_manifold(M::domain);
    });
  }
}

/// A region's shells are of different components, so they have no result in common.
template <ElementHandle To, StoresRegions M>
void answer(const M& m, Region region, auto& visitor) {
  for_each_shell(m, region, [&](Shell shell) {
    if constexpr (std::same_as<To, Shell>) {
      visitor(shell);
    } else if constexpr (std::same_as<To, Region>) {
      for_each<Shell>(m, shell, [&](Shell other) { visitor(m.region(other)); });
    } else {
      for_each<To>(m, shell, visitor);
    }
  });
}

}  // namespace brepbench::detail
