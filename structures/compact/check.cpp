#include <brepbench/structures/compact/compact.hpp>

namespace brepbench {

using namespace compact;

const char* BladeTable::slot_fault(std::uint32_t slot) const {
  const Blade blade{slot};
  const Blade mate = pair_mate(blade);
  if (!nexts_.is_live(mate.index()) || is_spare(slot) != is_spare(mate.index()) ||
      is_regular(blade) != is_regular(mate)) {
    return "it disagrees with the other slot of its pair";
  }
  const Radial radial = radial_.get(slot);
  if (is_regular(blade)) {
    if (is_vacant(slot) || (starts_[slot] & indirect_bit) != 0 || radial != Radial{} ||
        anchors_.get(slot / 2)) {
      return "its edge is marked regular, and is not";
    }
  } else if (is_vacant(slot)) {
    return radial == Radial{} ? nullptr : "it is vacant, and in a radial cycle";
  } else if (!contains(edge(blade)) || !contains(radial.next) || !contains(radial.previous) ||
             radial_.get(radial.next.index()).previous != blade ||
             is_regular(own_blade(edge(blade), End::zero))) {
    return "its radial links are broken";
  }
  return contains(next(blade)) ? nullptr : "next leads to no blade";
}

std::optional<Violation> BladeTable::check() const {
  if (!nexts_.is_sound()) return records_violation("blade slot: the free list is broken");
  std::size_t vacant_spares = 0;
  // Without back links, this is what shows that every walk along a loop comes back.
  Marks<Blade> followed;
  for (std::uint32_t slot = 0; slot < slot_count(); ++slot) {
    if (!nexts_.is_live(slot)) continue;
    if (const char* fault = slot_fault(slot)) return broken_record("blade slot", slot, fault);
    if (is_vacant(slot)) {
      vacant_spares += is_spare(slot) ? 1U : 0U;
    } else if (!followed.insert(next(Blade{slot}))) {
      return broken_record("blade slot", slot, "another blade has the same next");
    }
  }
  Blade spare = free_spare_;
  for (; vacant_spares > 0 && nexts_.is_live(spare.index()) && is_spare(spare.index()) &&
         is_vacant(spare.index());
       --vacant_spares) {
    spare = next(spare);
  }
  if (spare || vacant_spares != 0) return records_violation("the list of spare slots is broken");
  return {};
}

std::optional<Violation> Compact::check_edges() const {
  if (auto found = blades_.check()) return found;
  for (std::uint32_t i = 0; i < limit(Of<Edge>{}); ++i) {
    const Edge id{i};
    if (!contains(id)) continue;
    const Wire wire = blades_.wire(id);
    if (!contains(vertex(id, End::zero)) || !contains(vertex(id, End::one)) ||
        (wire && (!contains(wire) || at(wire).edge != id))) {
      return broken_record("edge", i, "its vertices or its wire record are not live");
    }
  }
  const auto wire_fault = [&](Wire id, const WireRecord& wire) -> const char* {
    return blades_.wire(wire.edge) == id ? nullptr : "its edge does not know it";
  };
  if (auto found = check_each<Wire>(wire_fault)) return found;
  return check_lists<Shell>(&ShellRecord::wire, [](auto& wire) { return wire.shell; });
}

const char* Compact::group_fault(GroupSide group) const {
  const GroupSide front{group.index() & ~1U};
  std::size_t faces = 0;
  const bool are_its_own =
      contains(GroupSide{group.index() ^ 1U}) && for_each_face(group, [&](Face face) {
        ++faces;
        return contains(face) && at(face).group.target() == front;
      });
  return are_its_own && faces != 0 ? nullptr : "its faces are not its own";
}

const char* Compact::shell_fault(Shell id) const {
  std::uint32_t changes = 0;
  for_each_listed(at(id).group,
                  [&](GroupSide group) { changes += neighbour_change(group, at(group).next); });
  const bool is_counted = id.index() < neighbour_changes_.size();
  const bool is_right = is_counted ? neighbour_changes_[id.index()] == changes : !at(id).group;
  return is_right ? nullptr : "its count of changes of neighbour is wrong";
}

std::optional<Violation> Compact::check_faces() const {
  std::size_t holes = 0;
  std::size_t rings = 0;
  const auto face_fault = [&](Face id, const FaceRecord& record) -> const char* {
    Hole hole = first_holes_.get(id.index());
    if (record.group.flag() != static_cast<bool>(hole)) return "its mark for holes is wrong";
    rings += record.first.holds<Ring>() ? 1U : 0U;
    for (Hole before; hole; before = hole, hole = at(hole).next, ++holes) {
      if (!contains(hole) || at(hole).previous != before) return "its list of holes is broken";
      rings += at(hole).first.holds<Ring>() ? 1U : 0U;
    }
    return nullptr;
  };
  if (auto found = check_each<Face>(face_fault)) return found;
  if (holes != pool<Hole>().live_count() || rings != pool<Ring>().live_count()) {
    return records_violation("a hole or a ring belongs to no face");
  }
  if (auto found = check_each<GroupSide>([&](GroupSide id, auto&) { return group_fault(id); })) {
    return found;
  }
  const auto shell_of = [](auto& group) { return group.shell; };
  if (auto found = check_lists<Shell>(&ShellRecord::group, shell_of)) return found;
  return check_each<Shell>([&](Shell id, auto&) { return shell_fault(id); });
}

const char* Compact::vertex_fault(Vertex id) const {
  const VertexWord link = at(id).link;
  if (link.form() == VertexForm::lone) {
    const auto own = link.get<Shell>();
    const bool is_alone =
        contains(own) && at(own).lone_vertex == id && !at(own).group && !at(own).wire;
    return is_alone ? nullptr : "it is not alone in its shell";
  }
  if (link.form() == VertexForm::circle) {
    const auto is_plain = [&](Blade blade) { return contains(blade) && blades_.is_regular(blade); };
    return for_each_in_circle(link, is_plain) ? nullptr : "its circle has an irregular edge";
  }
  Marks<Spoke> seen;
  const bool is_sound = for_each_listed_spoke(link, [&](Spoke spoke) {
    const bool exists = spoke.is_ring() ? contains(spoke.ring()) && is_ring(*this, spoke.ring())
                                        : contains(spoke.edge());
    return exists && seen.insert(spoke) && static_cast<bool>(next_spoke(spoke)) == is_listed(id);
  });
  return is_sound ? nullptr : "its list of spokes is broken";
}

std::optional<Violation> Compact::check() const {
  if (auto found = check_links()) return found;
  if (auto found = check_edges()) return found;
  if (auto found = check_faces()) return found;
  if (auto found = check_each<Vertex>([&](Vertex id, auto&) { return vertex_fault(id); })) {
    return found;
  }
  const auto exists = [&](Nook nook) {
    if (nook.is_feather()) return contains(nook.blade());
    if (nook.kind() == NookKind::wire_end)
      return contains(nook.wire()) && is_wire(*this, nook.wire());
    return contains(nook.ring()) && is_ring(*this, nook.ring());
  };
  if (!corners_.is_sound(exists)) return records_violation("a cycle of disk anchors is broken");
  return check_shell_tree();
}

/// Each anchor is the only one on its disk, and is at a vertex that looks for anchors.
std::optional<Violation> Compact::check_labels() const {
  const auto is_found = [&](Nook anchor) {
    const Nook after = anchor.is_feather() ? Nook{next_in_disk(*this, anchor.feather())} : anchor;
    return is_listed(vertex_of(*this, anchor)) && anchor_of(after) == anchor;
  };
  if (!corners_.is_sound(is_found)) return records_violation("a disk has a misplaced anchor");
  return {};
}

}  // namespace brepbench
