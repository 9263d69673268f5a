// Upkeep of one link piece or one disk. Each function does nothing for a structure that does not
// store what it is about, so the operators need not ask.
#pragma once

#include <brepbench/operators/generic/navigation/vertex_link_walks.hpp>
#include <brepbench/operators/generic/primitives/concepts.hpp>

namespace brepbench::detail {

/// `fresh` joins the piece or disk of `member`.
template <ByPrimitives M>
void enlist(M& m, Spoke member, Spoke fresh) {
  if constexpr (LabelsPieces<M>) m.extend_piece(member, fresh);
}

template <ByPrimitives M>
void enlist(M& m, Nook member, Nook fresh) {
  if constexpr (LabelsDisks<M>) m.extend_disk(member, fresh);
}

/// `leaving` may now leave its piece or disk, of which `heir` is a member.
template <ByPrimitives M>
void retire(M& m, Vertex vertex, Spoke leaving, Spoke heir) {
  if constexpr (KeepsPieces<M>) m.retire_spoke(vertex, leaving, heir);
}

template <ByPrimitives M>
void retire(M& m, Vertex vertex, Nook leaving, Nook heir) {
  if constexpr (KeepsCorners<M>) m.retire_nook(vertex, leaving, heir);
}

/// `fresh` takes the place of the spoke or nook `leaving`.
template <ByPrimitives M, class Member>
void replace(M& m, Vertex vertex, Member leaving, Member fresh) {
  enlist(m, leaving, fresh);
  retire(m, vertex, leaving, fresh);
}

/// Records the piece of `anchor` at the vertex.
template <ByPrimitives M>
void open_piece(M& m, Vertex vertex, Spoke anchor) {
  if constexpr (KeepsPieces<M>) m.add_piece(vertex, anchor);
  if constexpr (LabelsPieces<M>) {
    visit_piece(m, anchor, [&](Spoke spoke) { m.extend_piece(anchor, spoke); });
  }
}

/// Forgets the piece of `member`.
template <ByPrimitives M>
void drop_piece(M& m, Vertex vertex, Spoke member) {
  if constexpr (hooks::DropPiece<M>) {
    m.drop_piece(vertex, member);
  } else if constexpr (KeepsPieces<M> && !is_manifold(M::domain)) {
    // A manifold vertex needs none of this: it has one piece, whose anchor is simply overwritten.
    visit_piece(m, member, [&](Spoke spoke) { m.retire_spoke(vertex, spoke, member); });
    m.remove_piece(vertex, member);
  }
}

/// Labels the whole disk of `nook` as `labelled` is.
template <ByPrimitives M>
[[gnu::noinline]] void enlist_disk(M& m, Nook labelled, Nook nook) {
  if constexpr (LabelsDisks<M>) {
    for_each_in_disk(m, nook, [&](Nook member) { m.extend_disk(labelled, member); });
  }
}

/// Leaves no anchor on the disk of `nook`, unless `heir` is on it.
template <KeepsCorners M>
[[gnu::noinline]] void retire_disk(M& m, Vertex vertex, Nook nook, Nook heir) {
  for_each_in_disk(m, nook, [&](Nook member) { m.retire_nook(vertex, member, heir); });
}

/// Records the disk of `nook` as a corner of its own.
template <ByPrimitives M>
void open_corner(M& m, Vertex vertex, Nook nook) {
  if constexpr (KeepsCorners<M>) {
    m.add_corner(vertex, nook, shell_of(m, nook));
    enlist_disk(m, nook, nook);
  }
}

/// Records the disk of `nook` in the corner of `host`.
template <ByPrimitives M>
void open_disk(M& m, Vertex vertex, Nook host, Nook nook) {
  if constexpr (KeepsCorners<M>) {
    m.add_disk(vertex, host, nook);
    enlist_disk(m, nook, nook);
  }
}

/// Forgets the disk of `nook`.
template <ByPrimitives M>
void drop_disk(M& m, Vertex vertex, Nook nook) {
  if constexpr (hooks::DropDisk<M>) {
    m.drop_disk(vertex, nook);
  } else if constexpr (KeepsCorners<M>) {
    retire_disk(m, vertex, nook, nook);
    m.remove_disk(vertex, nook);
  }
}

/// The two sides of a fan.
template <Navigable M>
std::array<Nook, 2> nooks_of(const M& m, Fan fan) {
  if (fan.is_ring()) return {Nook{fan.ring(), Side::front}, Nook{fan.ring(), Side::back}};
  return {Nook{fan.blade(), Side::front}, Nook{m.previous(fan.blade()), Side::back}};
}

/// Records a link that is one circle, through the given fan.
template <ByPrimitives M>
void open_circle(M& m, Vertex vertex, Fan fan) {
  if constexpr (hooks::OpenCircle<M>) {
    m.open_circle(vertex, fan);
  } else {
    open_piece(m, vertex, spoke_of(m, nook_of(fan)));
    for (const Nook nook : nooks_of(m, fan)) open_corner(m, vertex, nook);
  }
}

template <ByPrimitives M>
void drop_circle(M& m, Vertex vertex, Fan fan) {
  if constexpr (hooks::DropCircle<M>) {
    m.drop_circle(vertex, fan);
  } else {
    for (const Nook nook : nooks_of(m, fan)) drop_disk(m, vertex, nook);
    drop_piece(m, vertex, spoke_of(m, nook_of(fan)));
  }
}

}  // namespace brepbench::detail
