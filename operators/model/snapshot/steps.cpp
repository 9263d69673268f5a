#include <brepbench/operators/model/snapshot/steps.hpp>

namespace brepbench {

void SnapshotSteps::assign(const Snapshot& snapshot) {
  snapshot_ = &snapshot;
  rows_.resize(snapshot.blades.size());
  const auto link = [&](std::span<const Blade> cycle, Blade Row::* onward, Blade Row::* backward) {
    if (cycle.empty()) return;
    Blade before = cycle.back();
    for (const Blade blade : cycle) {
      rows_[before.index()].*onward = blade;
      rows_[blade.index()].*backward = before;
      before = blade;
    }
  };
  for (std::size_t at = 0; at < snapshot.loops.size(); ++at) {
    link(snapshot.loop_blades[at], &Row::next, &Row::previous);
    for (const Blade blade : snapshot.loop_blades[at]) rows_[blade.index()].loop = Loop{at};
  }
  for (std::size_t at = 0; at < snapshot.edges.size(); ++at) {
    link(snapshot.radial[at], &Row::radial_next, &Row::radial_previous);
  }
}

Vertex SnapshotSteps::vertex(Nook nook) const {
  if (nook.is_feather()) {
    return nook.side() == Side::front ? start(nook.blade()) : finish(nook.blade());
  }
  if (nook.kind() == NookKind::wire_end) return vertex(nook.wire(), nook.end());
  if (nook.kind() == NookKind::lone_vertex) return nook.vertex();
  return snapshot_->loops[nook.ring().index()].ring_vertex;
}

Part SnapshotSteps::part(Nook nook) const {
  if (nook.is_feather()) return {face(nook.blade()), nook.side()};
  if (nook.kind() == NookKind::wire_end) return Part{nook.wire()};
  if (nook.kind() == NookKind::lone_vertex) return Part{nook.vertex()};
  return {snapshot_->loops[nook.ring().index()].face, nook.side()};
}

Region region_of(const Snapshot& snapshot, Part part) {
  if (part.is_side()) return snapshot.faces[part.face().index()].regions[index(part.side())];
  return part.is_wire() ? snapshot.edges[part.wire().index()].region
                        : snapshot.vertices[part.vertex().index()].region;
}

}  // namespace brepbench
