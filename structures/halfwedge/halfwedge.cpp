#include <brepbench/structures/halfwedge/halfwedge.hpp>

namespace brepbench {

using namespace halfwedge;

void Halfwedge::set_end(Edge edge, End end, Vertex vertex) {
  for_each_blade(edge, [&](Blade blade) {
    if (start_end(sense(blade)) == end) edit(blade).vertex = vertex;
  });
}

void Halfwedge::make_ring(Loop loop, Vertex vertex) {
  const Blade alone = make(HalfwedgeRecord{{}, vertex, loop});
  link_in_loop(alone, alone);
  edit(alone).mate = {alone, alone};
  set_first_blade(loop, alone);
}

void Halfwedge::move_face(Face face, Shell in_front, Shell behind) {
  if (move_side(side_id(face, Side::front), in_front)) move_corners(face, Side::front, in_front);
  if (move_side(side_id(face, Side::back), behind)) move_corners(face, Side::back, behind);
}

void Halfwedge::reserve(const Census& census) {
  pool<Vertex>().reserve(census.vertices);
  pool<Edge>().reserve(census.edges);
  pool<Blade>().reserve(census.blades);
  pool<Loop>().reserve(census.loops);
  pool<Face>().reserve(census.faces);
  pool<ShellSide>().reserve(2 * census.faces);
  pool<Corner>().reserve(2 * census.vertices);
  pool<Disk>().reserve(2 * census.vertices);
}

/// CL undoes CCL, and each mate pointer is its own inverse. The paper's seven relations follow.
const char* Halfwedge::fault(Blade id, const HalfwedgeRecord& record) const {
  if (previous(record.next) != id) return "CL of its CCL is another halfwedge";
  if (!record.edge) {
    const bool is_alone = record.next == id && record.mate == std::array{id, id};
    return is_alone && at(record.loop).first == id ? nullptr : "it has no edge, and is no ring";
  }
  if (outside_mate(outside_mate(id)) != id) return "OM of its OM is another halfwedge";
  if (inside_mate(inside_mate(id)) != id) return "IM of its IM is another halfwedge";
  const Flagged other_way{edge(id), opposite(sense(id))};
  const bool are_opposite =
      at(outside_mate(id)).edge == other_way && at(inside_mate(id)).edge == other_way;
  return are_opposite ? nullptr : "a mate does not run the other way along its edge";
}

std::optional<Violation> Halfwedge::check() const {
  const auto halfwedge_fault = [&](Blade id, const HalfwedgeRecord& r) { return fault(id, r); };
  const auto edge_fault = [&](Edge id, const EdgeRecord& record) {
    const bool is_own = at(record.halfwedge).edge == Flagged{id, Sense::forward};
    return is_own ? nullptr : "its halfwedge does not run forward along it";
  };
  const auto loop_fault = [&](Loop id, const BladeLoopRecord& record) {
    return loop(record.first) == id ? nullptr : "its halfwedge is in another loop";
  };
  const auto corner_fault = [](Corner /*id*/, const CornerRecord& corner) {
    return corner.disk ? nullptr : "it has no disk";
  };
  if (auto found = check_links()) return found;
  if (auto found = check_each<Blade>(halfwedge_fault)) return found;
  if (auto found = check_each<Edge>(edge_fault)) return found;
  if (auto found = check_each<Loop>(loop_fault)) return found;
  if (auto found = check_each<Corner>(corner_fault)) return found;
  if (auto found = check_anchors()) return found;
  if (auto found = check_corner_lists()) return found;
  if (auto found = check_loop_lists()) return found;
  return check_faces();
}

}  // namespace brepbench
