// The primitives of loops, and of the faces and wires that make up shells.
#include <brepbench/structures/compact/compact.hpp>

#include <stdexcept>

namespace brepbench {

using namespace compact;

void Compact::add_hole(Hole hole, Face face) {
  edit(hole).face = face;
  push_front(first_holes_[face.index()], hole);
  edit(face).group = {at(face).group.target(), true};
}

void Compact::remove_hole(Hole hole) {
  const Face face = at(hole).face;
  Hole& first = first_holes_[face.index()];
  erase(first, hole);
  edit(face).group = {at(face).group.target(), static_cast<bool>(first)};
}

Loop Compact::make_loop(Face face) {
  if (!at(face).first) {
    // Marks the outer loop as taken until it has a first blade or ring.
    edit(face).first = Blade{0};
    return outer_loop(face);
  }
  const Hole hole = make(HoleRecord{});
  add_hole(hole, face);
  return as_loop(hole);
}

void Compact::kill_loop(Loop loop) {
  if (!is_hole(loop)) return;
  remove_hole(as_hole(loop));
  kill(as_hole(loop));
}

Loop Compact::move_loop(Loop loop, Face face) {
  if (is_hole(loop) && at(face).first) {
    remove_hole(as_hole(loop));
    add_hole(as_hole(loop), face);
    return loop;
  }
  const Loop fresh = make_loop(face);
  edit_first(fresh) = first_of(loop);
  if (is_ring(*this, loop)) rename_ring(loop, fresh);
  brepbench::for_each_blade(*this, fresh, [&](Blade blade) { set_loop(blade, fresh); });
  kill_loop(loop);
  return fresh;
}

void Compact::add_to_shell(GroupSide group) {
  const Shell shell = at(group).shell;
  if (shell.index() >= neighbour_changes_.size()) neighbour_changes_.resize(limit(Of<Shell>{}));
  neighbour_changes_[shell.index()] += neighbour_change(group, at(shell).group);
  push_front(edit(shell).group, group);
}

void Compact::remove_from_shell(GroupSide group) {
  const auto [shell, next, previous] = at(group);
  std::uint32_t& changes = neighbour_changes_[shell.index()];
  changes += neighbour_change(previous, next);
  changes -= neighbour_change(previous, group) + neighbour_change(group, next);
  erase(edit(shell).group, group);
}

void Compact::join_group(Face face, Shell front, Shell back) {
  const std::uint32_t block = face.index() / block_size;
  GroupSide group;
  for (std::uint32_t i = 1; i < block_size && !group; ++i) {
    const Face other{face.index() ^ i};
    if (contains(other) && shell({other, Side::front}) == front &&
        shell({other, Side::back}) == back) {
      group = sheet_side(other, Side::front);
    }
  }
  if (!group) {
    if (block >> (32 - block_size) != 0) throw std::length_error("too many faces for `compact`");
    group = make(GroupSideRecord{front});
    const GroupSide behind = make(GroupSideRecord{back});
    add_to_shell(group);
    add_to_shell(behind);
    group_members_.resize(limit(Of<GroupSide>{}) / 2);
    group_members_[group.index() / 2] = block << block_size;
  }
  group_members_[group.index() / 2] |= 1U << (face.index() % block_size);
  edit(face).group = {group, at(face).group.flag()};
}

void Compact::leave_group(Face face) {
  std::uint32_t& members = group_members_[sheet_side(face, Side::front).index() / 2];
  members &= ~(1U << (face.index() % block_size));
  if (members % (1U << block_size) != 0) return;
  for (const Side side : {Side::front, Side::back}) remove_from_shell(sheet_side(face, side));
  kill_pair(sheet_side(face, Side::front));
}

Face Compact::make_face(Shell front, Shell back) {
  const Face face = make(FaceRecord{.group = {GroupSide{}, false}});
  join_group(face, front, back);
  return face;
}

void Compact::kill_face(Face face) {
  leave_group(face);
  kill(face);
}

void Compact::move_face(Face face, Shell front, Shell back) {
  leave_group(face);
  join_group(face, front, back);
}

void Compact::make_tube(Edge edge, Vertex /*zero*/, Vertex /*one*/, Shell shell) {
  const Wire wire = make(WireRecord{edge, shell});
  push_front(edit(shell).wire, wire);
  blades_.set_wire(edge, wire);
}

void Compact::kill_tube(Edge wire) {
  const Wire record = blades_.wire(wire);
  erase(edit(at(record).shell).wire, record);
  kill(record);
  blades_.set_wire(wire, {});
}

void Compact::move_tube(Edge wire, Shell shell) {
  kill_tube(wire);
  make_tube(wire, {}, {}, shell);
}

}  // namespace brepbench
