#include <brepbench/structures/radial_edge/radial_edge.hpp>

namespace brepbench {

using namespace radial_edge;

const char* RadialEdge::fault(EdgeUse id, const EdgeUseRecord& use) const {
  const EdgeUseRecord& mate = at(use.mate);
  if (use.mate.index() != (id.index() ^ 1U)) return "its mate is not the other of its pair";
  if (mate.edge != Flagged{use.edge.target(), opposite(use.edge.flag())}) {
    return "its mate does not run the other way along the same edge";
  }
  if (at(use.vertex_use).owner != id) return "its vertex-use has another owner";
  if (is_wire(id)) {
    const bool is_only_pair = blade_of(at(use.edge.target()).use) == blade_of(id);
    return is_only_pair && mate.owner == use.owner ? nullptr : "it is no proper use of a wire";
  }
  if (!use.next || !use.previous || !use.radial) return "it is in a loop, and lacks a neighbour";
  if (is_first(owner(id)) != is_first(id) || mate.owner != at(owner(id)).mate) {
    return "it and its mate are not in the mated uses of one loop";
  }
  if (at(use.next).previous != id || at(use.next).owner != use.owner) {
    return "the next use does not lead back within the loop-use";
  }
  if (mate.previous != at(use.next).mate) return "its mate's loop does not run the other way";
  const EdgeUseRecord& radial = at(use.radial);
  return radial.radial == id && radial.edge == mate.edge ? nullptr
                                                         : "its radial use is not its own";
}

const char* RadialEdge::fault(VertexUse id, const VertexUseRecord& use) const {
  if (use.owner.holds<EdgeUse>()) {
    const EdgeUseRecord& parent = at(use.owner.get<EdgeUse>());
    if (parent.vertex_use != id) return "its edge-use has another vertex-use";
    const Vertex end = vertex(parent.edge.target(), parent.edge.flag());
    return use.vertex == end ? nullptr : "the uses at its edge end are of different vertices";
  }
  if (use.owner.holds<LoopUse>()) {
    const LoopUseRecord& parent = at(use.owner.get<LoopUse>());
    const VertexUse other = at(parent.mate).first.get_if<VertexUse>();
    const bool is_ring = parent.first == id && other && at(other).vertex == use.vertex;
    return is_ring ? nullptr : "its loop-use and the mate are not rings at its vertex";
  }
  const ShellRecord& shell = at(use.owner.get<Shell>());
  const bool is_alone = !use.next && !use.previous && !shell.face_use && !shell.wire;
  return is_alone && shell.lone_vertex == id ? nullptr : "it is not alone in its shell";
}

const char* RadialEdge::fault(LoopUse id, const LoopUseRecord& use) const {
  const LoopUseRecord& mate = at(use.mate);
  if (use.mate.index() != (id.index() ^ 1U)) return "its mate is not the other of its pair";
  if (at(use.loop).use != (is_first(id) ? id : use.mate)) return "its loop has other uses";
  if (is_first(use.face_use) != is_first(id) || mate.face_use != at(use.face_use).mate) {
    return "it and its mate are not in the mated uses of one face";
  }
  if (mate.next != (use.next ? at(use.next).mate : LoopUse{})) {
    return "the two sides of its face list their loops differently";
  }
  const bool owns_first = use.first.holds<EdgeUse>() ? at(use.first.get<EdgeUse>()).owner == id
                                                     : at(use.first.get<VertexUse>()).owner == id;
  return owns_first ? nullptr : "its first use has another owner";
}

const char* RadialEdge::fault(FaceUse id, const FaceUseRecord& use) const {
  if (use.mate.index() != (id.index() ^ 1U)) return "its mate is not the other of its pair";
  const bool is_front = use.face.flag() == Side::front;
  const bool is_known =
      is_front == is_first(id) && use_of(use.face.target(), use.face.flag()) == id;
  return is_known ? nullptr : "its face has another use on that side";
}

std::optional<Violation> RadialEdge::check_use_lists() const {
  const auto shell_of_wire = [](const EdgeUseRecord& use) {
    return use.edge.flag() == End::zero ? use.owner.get_if<Shell>() : Shell{};
  };
  if (auto found = check_lists<Vertex>(&VertexRecord::use, [](auto& use) { return use.vertex; })) {
    return found;
  }
  if (auto found =
          check_lists<FaceUse>(&FaceUseRecord::loop_use, [](auto& use) { return use.face_use; })) {
    return found;
  }
  if (auto found =
          check_lists<Shell>(&ShellRecord::face_use, [](auto& use) { return use.shell; })) {
    return found;
  }
  return check_lists<Shell>(&ShellRecord::wire, shell_of_wire);
}

std::optional<Violation> RadialEdge::check_owners() const {
  const auto unless_own = [](bool is_own) { return is_own ? nullptr : "its use is not its own"; };
  const auto edge_fault = [&](Edge id, const EdgeRecord& record) {
    return unless_own(is_first(record.use) && at(record.use).edge.target() == id);
  };
  const auto loop_fault = [&](Loop id, const LoopRecord& record) {
    return unless_own(at(record.use).loop == id);
  };
  const auto face_fault = [&](Face id, const FaceRecord& record) {
    return unless_own(at(record.use).face.target() == id);
  };
  const auto shell_fault = [&](Shell id, const ShellRecord& record) {
    return unless_own(!record.lone_vertex || at(record.lone_vertex).owner == id);
  };
  if (auto found = check_each<Edge>(edge_fault)) return found;
  if (auto found = check_each<Loop>(loop_fault)) return found;
  if (auto found = check_each<Face>(face_fault)) return found;
  return check_each<Shell>(shell_fault);
}

std::optional<Violation> RadialEdge::check() const {
  const auto use_fault = [&](auto id, const auto& use) { return fault(id, use); };
  if (auto found = check_links()) return found;
  if (auto found = check_owners()) return found;
  if (auto found = check_each<FaceUse>(use_fault)) return found;
  if (auto found = check_each<LoopUse>(use_fault)) return found;
  if (auto found = check_each<EdgeUse>(use_fault)) return found;
  if (auto found = check_each<VertexUse>(use_fault)) return found;
  if (auto found = check_use_lists()) return found;
  return check_shell_tree();
}

}  // namespace brepbench
