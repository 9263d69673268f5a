#include <brepbench/structures/compact/steps.hpp>

namespace brepbench::compact {

/// Three searches run in step, so that it costs the shorter of the loop and the way round the
/// vertex. Only the first is sure to end; the others may meet links that an operator has yet to
/// set.
Blade Steps::previous_in_long_loop(Blade blade) const {
  const auto leads_here = [&](Blade other) { return contains(other) && next(other) == blade; };
  const VertexWord link = at(start(blade)).link;
  Spoke listed = link.form() == VertexForm::listed ? link.get<Spoke>() : Spoke{};
  Blade turning = BladeTable::pair_mate(blade);
  for (Blade walking = blade;; walking = next(walking)) {
    if (next(walking) == blade) return walking;
    if (leads_here(turning)) return turning;
    if (contains(turning)) turning = BladeTable::pair_mate(next(turning));
    if (!listed) continue;
    if (!listed.is_ring()) {
      const Blade own = BladeTable::own_blade(listed.edge(), End::zero);
      if (leads_here(own)) return own;
      if (leads_here(BladeTable::pair_mate(own))) return BladeTable::pair_mate(own);
    }
    listed = next_spoke(listed) == listed ? Spoke{} : next_spoke(listed);
  }
}

Nook Steps::anchor_of(Nook nook) const {
  Nook anchor;
  if (corners_.may_anchor(nook.kind())) {
    for_each_in_disk(*this, nook, [&](Nook member) {
      if (corners_.is_anchor(member)) anchor = member;
      return !anchor;
    });
  }
  return anchor;
}

bool Steps::for_each_corner(Vertex vertex, VisitorRef<Nook> visitor) const {
  if (const VertexWord link = at(vertex).link; link.form() == VertexForm::circle) {
    const auto blade = link.get<Blade>();
    return visitor({blade, Side::front}) && visitor({BladeTable::pair_mate(blade), Side::back});
  }
  Marks<Nook> seen;
  const auto mark_disk = [&](Nook disk) {
    for_each_in_disk(*this, disk, [&](Nook member) { seen.insert(member); });
  };
  return for_each_spoke(vertex, [&](Spoke spoke) {
    return for_each_nook(*this, spoke, [&](Nook nook) {
      if (seen.contains(nook)) return true;
      for_each_disk(vertex, nook, mark_disk);
      return visitor(nook);
    });
  });
}

}  // namespace brepbench::compact
