// What an arc does to the link of a vertex when it comes or goes. An arc between two disks of a
// corner joins them and their pieces; an arc across one disk parts the corner.
//
//    ( p )   ( q )  <->  ( p )---( q )         (  p     q  )  <->  (  p--front/back--q  )
//
// The join_* functions run before the links change, the part_* functions after.
#pragma once

#include <brepbench/operators/generic/primitives/anchors.hpp>
#include <brepbench/operators/generic/primitives/smaller.hpp>

#include <span>

namespace brepbench::detail {

/// Radial-edge stores neither pieces nor disks, and is spared the walk.
template <class M>
concept KeepsVertexLinks = KeepsPieces<M> || KeepsCorners<M>;

/// The pair with the member of the shorter disk first.
template <Navigable M>
std::array<Nook, 2> shorter_disk_first(const M& m, Nook p, Nook q) {
  if (!p.is_feather()) return {p, q};
  if (!q.is_feather()) return {q, p};
  Feather from_p = p.feather();
  Feather from_q = q.feather();
  while (true) {
    from_p = next_in_disk(m, from_p);
    if (from_p == p.feather()) return {p, q};
    from_q = next_in_disk(m, from_q);
    if (from_q == q.feather()) return {q, p};
  }
}

struct UnevenPieces {
  std::vector<Spoke> smaller;
  Spoke larger;
};

template <Navigable M>
UnevenPieces weigh_pieces(const M& m, Nook p, Nook q) {
  const Spoke first = spoke_of(m, p);
  const Spoke second = spoke_of(m, q);
  auto [which, spokes] = smaller_of<Spoke>([&](Which piece, VisitorRef<Spoke> visitor) {
    return visit_piece(m, piece == Which::first ? first : second, visitor);
  });
  return {std::move(spokes), which == Which::first ? second : first};
}

/// Before an arc joins the disks of `p` and `q`, which differ.
template <ByPrimitives M>
void join_pieces(M& m, Vertex vertex, Nook p, Nook q) {
  if constexpr (KeepsCorners<M>) {
    const auto [shorter, longer] = shorter_disk_first(m, p, q);
    drop_disk(m, vertex, shorter);
    enlist_disk(m, longer, shorter);
  }
  if constexpr (KeepsPieces<M>) {
    const auto [smaller, larger] = weigh_pieces(m, p, q);
    drop_piece(m, vertex, smaller.front());
    for (const Spoke spoke : smaller) enlist(m, larger, spoke);
  }
}

/// After the only arc between the pieces of `p` and `q` has gone.
template <ByPrimitives M>
void part_pieces(M& m, Vertex vertex, Nook p, Nook q) {
  if constexpr (KeepsCorners<M>) {
    const auto [shorter, longer] = shorter_disk_first(m, p, q);
    retire_disk(m, vertex, shorter, longer);
    open_disk(m, vertex, longer, shorter);
  }
  if constexpr (KeepsPieces<M>) {
    const auto [smaller, larger] = weigh_pieces(m, p, q);
    for (const Spoke spoke : smaller) retire(m, vertex, spoke, larger);
    open_piece(m, vertex, smaller.front());
  }
}

/// After an arc has cut one disk into those of `front` and `back`. Those of `disks` that are at
/// this vertex go with `back`.
template <ByPrimitives M>
void part_corner(M& m, Vertex vertex, Nook front, Nook back, std::span<const Nook> disks) {
  if constexpr (KeepsCorners<M>) {
    retire_disk(m, vertex, back, front);
    open_corner(m, vertex, back);
    for (const Nook disk : disks) {
      if (vertex_of(m, disk) != vertex) continue;
      drop_disk(m, vertex, disk);
      open_disk(m, vertex, back, disk);
    }
  }
}

/// Before the arc between the corners of `front` and `back` goes. Appends to `disks` what
/// part_corner needs to undo it.
template <ByPrimitives M>
void join_corners(M& m, Vertex vertex, Nook front, Nook back, std::vector<Nook>& disks) {
  if constexpr (KeepsCorners<M>) {
    retire_disk(m, vertex, back, back);
    const std::size_t first = disks.size();
    m.for_each_disk(vertex, back, [&](Nook disk) {
      if (disk != back) disks.push_back(disk);
    });
    for (const Nook disk : std::span{disks}.subspan(first)) {
      m.remove_disk(vertex, disk);
      open_disk(m, vertex, front, disk);
    }
    m.remove_disk(vertex, back);
    enlist_disk(m, front, back);
  }
}

/// Readies the link for an arc between `p` and `q`. True if part_corner must follow it.
template <ByPrimitives M>
bool before_arc_comes(M& m, Vertex vertex, Nook p, Nook q) {
  if constexpr (KeepsVertexLinks<M>) {
    if (same_disk(m, p, q)) return true;
    join_pieces(m, vertex, p, q);
  }
  return false;
}

/// Readies the link for the loss of the arc between `front` and `back`. True if part_pieces must
/// follow it.
template <ByPrimitives M>
bool before_arc_goes(M& m, Vertex vertex, Nook front, Nook back, std::vector<Nook>& disks) {
  if constexpr (KeepsVertexLinks<M>) {
    if (same_disk(m, front, back)) return true;
    join_corners(m, vertex, front, back, disks);
  }
  return false;
}

}  // namespace brepbench::detail
