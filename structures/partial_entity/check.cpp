#include <brepbench/operators/generic/navigation/vertex_link_walks.hpp>
#include <brepbench/structures/partial_entity/partial_entity.hpp>

namespace brepbench {

using namespace partial_entity;

const char* PartialEntity::fault(PFace id, const PFaceRecord& record) const {
  if (record.child.holds<Face>()) {
    const bool is_mated = record.mate && at(record.mate).mate == id &&
                          part(record.mate) == Part{part(id).face(), opposite(part(id).side())};
    if (!is_mated) return "its mate is not the other side of its face";
    return p_face(part(id)) == id ? nullptr : "its face has another on that side";
  }
  if (record.mate) return "it has a mate, and no face";
  const bool is_parent = record.child.holds<Edge>() ? at(record.child.get<Edge>()).parent == id
                                                    : at(record.child.get<Vertex>()).parent == id;
  return is_parent ? nullptr : "its child has another parent";
}

const char* PartialEntity::fault(PEdge id, const PEdgeRecord& record) const {
  if (previous(record.looped_next) != id) return "the next in its loop does not lead back";
  if (radial_previous(record.radial_next) != id) return "the next radially does not lead back";
  if (has_edge(id)) return nullptr;
  const bool is_alone = record.looped_next == id && record.radial_next == id;
  const bool is_ring = at(record.loop).first == id && at(record.child.get<PVertex>()).parent == id;
  return is_alone && is_ring ? nullptr : "it has no edge, and is not the p-edge of a ring";
}

const char* PartialEntity::fault(PVertex id, const PVertexRecord& record) const {
  const PVertex first = first_piece(record.vertex);
  if (record.previous ? at(record.previous).next != id : first != id) {
    return "it is not in the list of its vertex";
  }
  if (record.next && (at(record.next).previous != id || at(record.next).vertex != record.vertex)) {
    return "the next does not lead back within its vertex";
  }
  const bool is_child = record.parent.holds<Edge>() ? p_vertex(anchor(id)) == id
                                                    : at(record.parent.get<PEdge>()).child == id;
  return is_child ? nullptr : "its parent does not know it";
}

std::optional<Violation> PartialEntity::check_parents() const {
  const auto unless_own = [](bool is_own) { return is_own ? nullptr : "its parent is another's"; };
  const auto face_fault = [&](Face id, const FaceRecord& face) {
    return unless_own(part(face.p_face) == Part{id, Side::front});
  };
  const auto loop_fault = [&](Loop id, const BladeLoopRecord& record) {
    return loop(record.first) == id ? nullptr : "its p-edge is in another loop";
  };
  const auto edge_fault = [&](Edge id, const EdgeRecord& record) {
    return unless_own(!record.parent.holds<PFace>() || at(record.parent.get<PFace>()).child == id);
  };
  const auto vertex_fault = [&](Vertex id, const VertexRecord& record) {
    const PVertex first = first_piece(id);
    return unless_own(first ? at(first).vertex == id && !at(first).previous
                            : at(record.parent.get<PFace>()).child == id);
  };
  if (auto found = check_each<Face>(face_fault)) return found;
  if (auto found = check_each<Loop>(loop_fault)) return found;
  if (auto found = check_each<Edge>(edge_fault)) return found;
  return check_each<Vertex>(vertex_fault);
}

std::optional<Violation> PartialEntity::check() const {
  const auto partial_fault = [&](auto id, const auto& record) { return fault(id, record); };
  if (auto found = check_links()) return found;
  if (auto found = check_parents()) return found;
  if (auto found = check_each<PFace>(partial_fault)) return found;
  if (auto found = check_each<PEdge>(partial_fault)) return found;
  if (auto found = check_each<PVertex>(partial_fault)) return found;
  if (auto found = check_loop_lists()) return found;
  return check_side_lists();
}

std::optional<Violation> PartialEntity::check_labels() const {
  return check_each<PVertex>([&](PVertex id, const PVertexRecord& /*record*/) {
    const auto is_own = [&](Spoke spoke) { return p_vertex(spoke) == id; };
    return for_each_in_piece(*this, anchor(id), is_own) ? nullptr
                                                        : "an end in its piece links to another";
  });
}

}  // namespace brepbench
