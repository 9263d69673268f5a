// The condition that all operators share: each argument names something that exists.
#pragma once

#include <brepbench/operators/euler/arguments.hpp>
#include <brepbench/operators/generic/navigation/vertex_link_walks.hpp>

namespace brepbench {

namespace detail {

inline std::optional<Refusal> unless(bool holds, Cause cause, Element first = {},
                                     Element second = {}) {
  return holds ? std::optional<Refusal>{} : Refusal{cause, first, second};
}

template <Navigable M, ElementHandle H>
std::optional<Refusal> missing(const M& m, H handle) {
  if constexpr (Enumerates<M, H>) {
    return unless(m.contains(handle), Cause::dead_element, handle);
  } else {
    return {};  // A structure without regions ignores them.
  }
}

template <Navigable M>
std::optional<Refusal> missing_ring(const M& m, Loop loop) {
  if (!m.contains(loop)) return Refusal{Cause::dead_element, loop};
  return unless(is_ring(m, loop), Cause::wrong_kind, loop);
}

template <Navigable M>
std::optional<Refusal> missing_wire(const M& m, Edge edge) {
  if (!m.contains(edge)) return Refusal{Cause::dead_element, edge};
  return unless(is_wire(m, edge), Cause::wrong_kind, edge);
}

template <Navigable M>
std::optional<Refusal> missing_lone_vertex(const M& m, Vertex vertex) {
  if (!m.contains(vertex)) return Refusal{Cause::dead_element, vertex};
  return unless(is_lone(m, vertex), Cause::wrong_kind, vertex);
}

template <Navigable M>
std::optional<Refusal> missing(const M& m, Fan fan) {
  if (!fan) return Refusal{Cause::dead_element};
  return fan.is_ring() ? missing_ring(m, fan.ring()) : missing(m, fan.blade());
}

template <Navigable M>
std::optional<Refusal> missing(const M& m, Spoke spoke) {
  if (!spoke) return Refusal{Cause::dead_element};
  return spoke.is_ring() ? missing_ring(m, spoke.ring()) : missing(m, spoke.edge());
}

template <Navigable M>
std::optional<Refusal> missing(const M& m, Nook nook) {
  if (!nook) return Refusal{Cause::dead_element};
  if (nook.is_feather()) return missing(m, nook.blade());
  if (nook.kind() == NookKind::wire_end) return missing_wire(m, nook.wire());
  if (nook.kind() == NookKind::ring_side) return missing_ring(m, nook.ring());
  return missing_lone_vertex(m, nook.vertex());
}

template <Navigable M>
std::optional<Refusal> missing(const M& m, Part part) {
  if (!part) return Refusal{Cause::dead_element};
  if (part.is_side()) return missing(m, part.face());
  return part.is_wire() ? missing_wire(m, part.wire()) : missing_lone_vertex(m, part.vertex());
}

/// The first missing element in an operator, or in any of its arguments.
template <Navigable M, class T>
std::optional<Refusal> missing_in(const M& m, const T& value) {
  std::optional<Refusal> found;
  if constexpr (requires { missing(m, value); }) {
    found = missing(m, value);
  } else if constexpr (requires { value.has_value(); }) {
    if (value) found = missing_in(m, *value);
  } else if constexpr (requires { value.begin(); }) {
    for (auto item = value.begin(); !found && item != value.end(); ++item) {
      found = missing_in(m, *item);
    }
  } else if constexpr (std::is_class_v<T>) {
    T::fields(value, [&](const char* /*name*/, const auto& field, auto... role) {
      if constexpr ((std::same_as<decltype(role), WedgeField> || ...)) {
        if (!field) return;
      }
      if (!found) found = missing_in(m, field);
    });
  }
  return found;
}

/// The side's region may split as `split` says, where `shell` is the one that parts.
template <StoresRegions M>
std::optional<Refusal> unless_voids(const M& m, const RegionSplit& split, Shell shell) {
  Marks<Shell> seen;
  for (const Part part : split.voids) {
    const Shell own = m.shell(part);
    if (own == shell || m.region(own) != m.region(shell) || is_outer(m, own)) {
      return Refusal{Cause::not_a_void, element_of(part)};
    }
    if (!seen.insert(own)) return Refusal{Cause::repeated_element, element_of(part)};
  }
  return {};
}

template <Navigable M>
std::optional<Refusal> unless_end(const M& m, Edge edge, Vertex vertex) {
  return unless(m.vertex(edge, End::zero) == vertex || m.vertex(edge, End::one) == vertex,
                Cause::not_an_end, vertex, edge);
}

template <Navigable M>
std::optional<Refusal> unless_one_spoke(const M& m, Vertex vertex) {
  return unless(count_spokes(m, vertex, 2) == 1, Cause::vertex_in_use, vertex);
}

template <Navigable M>
std::optional<Refusal> unless_ends_differ(const M& m, Edge edge) {
  return unless(m.vertex(edge, End::zero) != m.vertex(edge, End::one), Cause::same_vertex, edge);
}

template <Navigable M>
std::optional<Refusal> unless_wedge_of(const M& m, Edge edge, Blade wedge) {
  if (is_wire(m, edge)) return unless(!wedge, Cause::needless_argument, wedge, edge);
  return unless(wedge && m.edge(wedge) == edge, Cause::not_on_edge, edge, wedge);
}

template <Navigable M>
std::optional<Refusal> unless_one_shell(const M& m, Nook first, Nook second) {
  if constexpr (StoresRegions<M>) {
    return unless(shell_of(m, first) == shell_of(m, second), Cause::different_shells,
                  element_of(first), element_of(second));
  } else {
    return {};
  }
}

template <Navigable M>
std::optional<Refusal> unless_one_region(const M& m, Part first, Part second) {
  if constexpr (StoresRegions<M>) {
    return unless(region_of(m, first) == region_of(m, second), Cause::different_regions,
                  element_of(first), element_of(second));
  } else {
    return {};
  }
}

/// The region of `dying` may merge into that of `other`.
template <Navigable M>
std::optional<Refusal> unless_openable(const M& m, Part dying, Part other) {
  if constexpr (StoresRegions<M>) {
    if (m.shell(dying) == m.shell(other)) return Refusal{Cause::same_region, element_of(dying)};
    return unless(is_outer(m, m.shell(dying)), Cause::not_enclosed, element_of(dying));
  } else {
    return {};
  }
}

}  // namespace detail
}  // namespace brepbench
