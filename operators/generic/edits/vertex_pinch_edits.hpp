// PinchVertices and UnpinchVertex over the primitives. Their conditions hold.
#pragma once

#include <brepbench/operators/euler/pinch_operators.hpp>
#include <brepbench/operators/generic/primitives/anchors.hpp>
#include <brepbench/operators/generic/primitives/shell_edits.hpp>
#include <brepbench/operators/model/lists.hpp>

namespace brepbench::detail {

/// Link pieces that move to another vertex.
struct Branch {
  Marks<Spoke> spokes;
  /// One member of each piece.
  std::vector<Nook> pieces;
  /// Where corners are stored: their disks. The first list is of the corner that is pinched.
  Lists<Nook> corners;
};

/// Adds the nook's piece, unless the branch has it.
template <Navigable M>
void add_piece_of(const M& m, Nook nook, Branch& branch) {
  const Spoke first = spoke_of(m, nook);
  if (branch.spokes.contains(first)) return;
  branch.pieces.push_back(nook);
  visit_piece(m, first, [&](Spoke spoke) { branch.spokes.insert(spoke); });
}

/// All that hangs from some disks of one corner, in the tree of corners and pieces.
template <StoresCorners M>
void grow_branch(const M& m, Vertex vertex, std::span<const Nook> disks, Branch& branch) {
  Marks<Nook> seen;
  const auto add_disk = [&](Nook disk) {
    if (seen.contains(disk)) return;
    for_each_in_disk(m, disk, [&](Nook member) { seen.insert(member); });
    branch.corners.items.push_back(disk);
    add_piece_of(m, disk, branch);
  };
  for (const Nook disk : disks) add_disk(disk);
  branch.corners.close_list();
  for (std::size_t i = 0; i < branch.spokes.size(); ++i) {
    for_each_nook(m, branch.spokes[i], [&](Nook nook) {
      if (seen.contains(nook)) return;
      m.for_each_disk(vertex, nook, add_disk);
      branch.corners.close_list();
    });
  }
}

/// The branch's first corner joins that of `host`, if there is one.
template <ByPrimitives M>
void transplant(M& m, const Branch& branch, Vertex from, Vertex to, Nook host) {
  for (const Nook disk : branch.corners.items) drop_disk(m, from, disk);
  for (const Nook piece : branch.pieces) drop_piece(m, from, spoke_of(m, piece));
  for (std::size_t i = 0; i < branch.spokes.size(); ++i) {
    if (const Spoke spoke = branch.spokes[i]; spoke.is_ring()) {
      m.kill_ring(spoke.ring());
      m.make_ring(spoke.ring(), to);
    } else {
      m.set_end(spoke.edge(), spoke.end(), to);
    }
  }
  for (const Nook piece : branch.pieces) open_piece(m, to, spoke_of(m, piece));
  for (std::size_t i = 0; i < branch.corners.size(); ++i) {
    for (const Nook disk : branch.corners[i]) {
      if (host) {
        open_disk(m, to, host, disk);
      } else {
        open_corner(m, to, disk);
        host = disk;
      }
    }
    host = {};
  }
}

template <ByPrimitives M>
Applied<UnpinchVertex> perform(M& m, const PinchVertices& op) {
  const Vertex kept = vertex_of(m, op.corner);
  const Vertex dying = vertex_of(m, op.dying);
  const Shell first = shell_of(m, op.corner);
  const Shell second = shell_of(m, op.dying);
  UnpinchVertex inverse{.corner = op.corner, .separates = first != second};
  if (inverse.separates) join_components(m, first, second);

  Branch branch;
  if constexpr (StoresCorners<M>) {
    m.for_each_disk(dying, op.dying, [&](Nook disk) { inverse.disks.push_back(disk); });
    grow_branch(m, dying, inverse.disks, branch);
  } else {
    visit_spokes(m, dying, [&](Spoke spoke) {
      const auto nook = first_of<Nook>([&](auto visitor) { for_each_nook(m, spoke, visitor); });
      add_piece_of(m, nook, branch);
    });
    inverse.disks = {op.dying};
    inverse.pieces = branch.pieces;
  }
  transplant(m, branch, dying, kept, op.corner);
  m.kill_vertex(dying);
  return {{}, std::move(inverse)};
}

template <ByPrimitives M>
Applied<PinchVertices> perform(M& m, const UnpinchVertex& op) {
  const Vertex old = vertex_of(m, op.corner);
  Branch branch;
  if constexpr (StoresCorners<M>) {
    grow_branch(m, old, op.disks, branch);
  } else {
    for (const Nook piece : op.pieces) add_piece_of(m, piece, branch);
  }
  const Vertex fresh = m.make_vertex();
  transplant(m, branch, old, fresh, {});
  if (op.separates) part_components(m, shell_of(m, op.corner), old, fresh);
  return {{.vertex = fresh}, {op.corner, op.disks.front()}};
}

}  // namespace brepbench::detail
