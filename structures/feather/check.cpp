#include <brepbench/structures/feather/feather.hpp>

namespace brepbench {

using namespace feather;

/// Each mate pointer is its own inverse. The paper's equations 1 to 6 follow from that.
const char* FeatherStructure::fault(FeatherId id, const FeatherRecord& record) const {
  if (record.blade_mate.index() != (id.index() ^ 1U)) return "BM is not the other of its pair";
  if (fan_mate(record.fan_mate) != id) return "FM of its FM is another feather";
  if (wedge_mate(record.wedge_mate) != id) return "WM of its WM is another feather";
  if (name_of(record.fan_mate).side() == name_of(id).side()) return "FM is on the same side";
  const Flagged other_end{record.edge.target(), opposite(record.edge.flag())};
  if (at(record.blade_mate).edge != other_end) return "BM is not at the edge's other end";
  if (at(record.wedge_mate).edge != other_end) return "WM is not at the edge's other end";
  return at(record.blade_mate).loop == record.loop ? nullptr : "BM is in another loop";
}

std::optional<Violation> FeatherStructure::check_couplings() const {
  const auto edge_fault = [&](Edge id, const EdgeRecord& record) -> const char* {
    const bool owns_ends = at(record.end_zero).edge == Flagged{id, End::zero} &&
                           at(record.end_one).edge == Flagged{id, End::one};
    const Tube tube = record.first.get_if<Tube>();
    return owns_ends && (!tube || at(tube).edge == id) ? nullptr : "its ends or tube are another's";
  };
  const auto end_fault = [&](EndId id, const EndRecord& end) -> const char* {
    return end_id(end.edge.target(), end.edge.flag()) == id ? nullptr : "its edge does not know it";
  };
  const auto face_fault = [&](Face id, const FaceRecord& face) -> const char* {
    const bool owns_sides = at(face.front).face == Flagged{id, Side::front} &&
                            at(face.back).face == Flagged{id, Side::back};
    return owns_sides ? nullptr : "its sides are another's";
  };
  if (auto found = check_each<Edge>(edge_fault)) return found;
  if (auto found = check_each<EndId>(end_fault)) return found;
  if (auto found = check_each<Face>(face_fault)) return found;
  if (auto found = check_lists<Vertex>(&VertexRecord::end, [](auto& end) { return end.vertex; })) {
    return found;
  }
  return check_lists<Shell>(&ShellRecord::side, [](auto& side) { return side.shell; });
}

std::optional<Violation> FeatherStructure::check_singular_cases() const {
  const auto tube_fault = [&](Tube id, const TubeRecord& tube) -> const char* {
    return at(tube.edge).first == id ? nullptr : "its edge does not know it";
  };
  const auto ring_fault = [&](Ring id, const RingRecord& ring) -> const char* {
    return at(ring.loop).first == id ? nullptr : "its loop does not know it";
  };
  const auto loop_fault = [&](Loop id, const LoopRecord& record) -> const char* {
    const Ring ring = record.first.get_if<Ring>();
    return !ring || at(ring).loop == id ? nullptr : "its ring is another's";
  };
  if (auto found = check_each<Tube>(tube_fault)) return found;
  if (auto found = check_each<Ring>(ring_fault)) return found;
  if (auto found = check_each<Loop>(loop_fault)) return found;
  if (auto found = check_balls()) return found;
  return check_lists<Shell>(&ShellRecord::tube, [](auto& tube) { return tube.shell; });
}

std::optional<Violation> FeatherStructure::check() const {
  const auto feather_fault = [&](FeatherId id, const FeatherRecord& r) { return fault(id, r); };
  if (auto found = check_links()) return found;
  if (auto found = check_each<FeatherId>(feather_fault)) return found;
  if (auto found = check_couplings()) return found;
  if (auto found = check_singular_cases()) return found;
  if (auto found = check_loop_lists()) return found;
  if (auto found = check_corner_lists()) return found;
  return check_shell_tree();
}

}  // namespace brepbench
