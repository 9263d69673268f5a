#include <brepbench/structures/vbr/vbr.hpp>

namespace brepbench {

using namespace vbr;

const char* VertexBased::fault(Cusp id, const CuspRecord& cusp) const {
  if (cusp.mate.index() != (id.index() ^ 1U)) return "its mate is not the other of its pair";
  if (at(mate(cusp.next_in_loop)).next_in_loop != cusp.mate) {
    return "its mate's loop does not run the other way";
  }
  if (at(cusp.next_in_loop).owner != cusp.owner || is_first(cusp.next_in_loop) != is_first(id)) {
    return "the next in its loop has another owner";
  }
  const bool is_alone = cusp.next_in_orientation == id && cusp.next_in_disk == id;
  if (is_on_wire(id)) {
    const bool is_proper = is_alone && cusp.orientation && at(cusp.orientation).cusp == id &&
                           is_first(id) == (edge_end(id).flag() == End::zero);
    return is_proper && at(cusp.mate).owner == cusp.owner ? nullptr : "it is no end of a wire";
  }
  if (is_first(owner(id)) != is_first(id) || at(cusp.mate).owner != at(owner(id)).mate) {
    return "it and its mate are not in mated loops";
  }
  if (is_on_ring(id)) {
    const bool is_ring = cusp.next_in_loop == id && at(owner(id)).cusp == id;
    return is_alone && is_ring && is_on_ring(cusp.mate) ? nullptr : "it is no side of a ring";
  }
  const Flagged<Edge, End> own = edge_end(id);
  if (at(cusp.mate).orientation != at(own.target()).orientation[index(opposite(own.flag()))]) {
    return "its mate does not run the other way along its edge";
  }
  if (at(cusp.next_in_orientation).orientation != cusp.orientation ||
      wedge_mate(wedge_mate(id)) != id) {
    return "its edge's two orientations are not each other's reverse";
  }
  return at(cusp.next_in_loop).next_in_disk == wedge_mate(id) ? nullptr : "CCD after CCL is not WM";
}

const char* VertexBased::fault(WallLoop id, const WallLoopRecord& loop) const {
  const WallLoopRecord& other = at(loop.mate);
  if (loop.mate.index() != (id.index() ^ 1U)) return "its mate is not the other of its pair";
  if (is_first(loop.wall) != is_first(id) || other.wall != at(loop.wall).mate) {
    return "it and its mate are not in the two walls of one face";
  }
  if (other.next != (loop.next ? at(loop.next).mate : WallLoop{})) {
    return "the two walls of its face list their loops differently";
  }
  const bool is_own = at(loop.cusp).owner == id && other.cusp == mate(loop.cusp);
  return is_own ? nullptr : "its cusp is not its own, or not the mate of its mate's";
}

const char* VertexBased::fault(Wall id, const WallRecord& record) const {
  if (record.mate.index() != (id.index() ^ 1U)) return "its mate is not the other of its pair";
  const bool is_known = (record.face.flag() == Side::front) == is_first(id) &&
                        wall(record.face.target(), record.face.flag()) == id;
  return is_known ? nullptr : "its face has another wall on that side";
}

std::optional<Violation> VertexBased::check_edges() const {
  const auto orientation_fault = [&](Orientation id, const OrientationRecord& record) {
    const bool is_known = at(record.edge.target()).orientation[index(record.edge.flag())] == id;
    return is_known && at(record.cusp).orientation == id ? nullptr
                                                         : "its edge or its cusp is another's";
  };
  const auto edge_fault = [&](Edge id, const EdgeRecord& record) {
    const OrientationRecord& forward = at(record.orientation[0]);
    const OrientationRecord& backward = at(record.orientation[1]);
    const bool owns_both = forward.edge == Flagged{id, End::zero} &&
                           backward.edge == Flagged{id, End::one} &&
                           backward.cusp == mate(forward.cusp);
    return owns_both ? nullptr : "its orientations are another's, or their cusps are not mates";
  };
  if (auto found = check_each<Orientation>(orientation_fault)) return found;
  return check_each<Edge>(edge_fault);
}

std::optional<Violation> VertexBased::check_owners() const {
  const auto face_fault = [&](Face id, const FaceRecord& record) {
    return at(record.wall).face == Flagged{id, Side::front} ? nullptr : "its wall is another's";
  };
  const auto shell_fault = [&](Shell id, const ShellRecord& record) {
    const bool owns_wire = !record.wire || (at(record.wire).owner == id && is_first(record.wire));
    return owns_wire ? nullptr : "its wire is another's";
  };
  if (auto found = check_each<Face>(face_fault)) return found;
  if (auto found = check_each<Shell>(shell_fault)) return found;
  return check_lists<Wall>(&WallRecord::loop, [](auto& loop) { return loop.wall; });
}

std::optional<Violation> VertexBased::check() const {
  const auto mated_fault = [&](auto id, const auto& record) { return fault(id, record); };
  if (auto found = check_links()) return found;
  if (auto found = check_edges()) return found;
  if (auto found = check_each<Wall>(mated_fault)) return found;
  if (auto found = check_each<WallLoop>(mated_fault)) return found;
  if (auto found = check_each<Cusp>(mated_fault)) return found;
  if (auto found = check_owners()) return found;
  if (auto found = check_balls()) return found;
  if (auto found = check_anchors()) return found;
  if (auto found = check_corner_lists()) return found;
  return check_side_lists();
}

}  // namespace brepbench
