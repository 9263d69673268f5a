#include <brepbench/structures/co_edge/co_edge.hpp>

namespace brepbench {

using namespace co_edge;

const char* CoEdge::fault(Blade id, const CoEdgeRecord& record) const {
  if (is_in_shell(id)) {
    const bool is_known = has_edge(id) ? at(edge(id)).co_edge == id && sense(id) == Sense::forward
                                       : at(record.edge.get<Vertex>()).edge == id;
    return is_known && record.partner == id ? nullptr : "it is in a shell, and is not alone";
  }
  if (!record.next || previous(record.next) != id) return "the next does not lead back";
  if (has_edge(id)) return nullptr;
  const bool is_ring = record.next == id && record.partner == id && at(loop(id)).first == id;
  return is_ring ? nullptr : "it has no edge, and is not alone in its loop";
}

std::optional<Violation> CoEdge::check_co_edges() const {
  // If no two have the same partner, every walk along partners comes back to its start.
  std::vector<bool> is_partner(limit(Of<Blade>{}));
  const auto co_edge_fault = [&](Blade id, const CoEdgeRecord& record) -> const char* {
    if (is_partner[record.partner.index()]) return "another has the same partner";
    is_partner[record.partner.index()] = true;
    return fault(id, record);
  };
  const auto edge_fault = [&](Edge id, const EdgeRecord& record) {
    const bool is_own = has_edge(record.co_edge) && edge(record.co_edge) == id;
    return is_own ? nullptr : "its co-edge is another's";
  };
  const auto loop_fault = [&](Loop id, const BladeLoopRecord& record) {
    return at(record.first).owner == id ? nullptr : "its co-edge has another owner";
  };
  if (auto found = check_each<Blade>(co_edge_fault)) return found;
  if (auto found = check_each<Edge>(edge_fault)) return found;
  if (auto found = check_each<Loop>(loop_fault)) return found;
  return check_lists<Shell>(&ShellRecord::wire,
                            [](const CoEdgeRecord& wire) { return wire.owner.get_if<Shell>(); });
}

std::optional<Violation> CoEdge::check_anchors() const {
  std::size_t unlisted = pool<ExtraPiece>().live_count();
  const auto vertex_fault = [&](Vertex id, const VertexRecord& record) -> const char* {
    const auto is_single = [&](Anchors link) {
      return link.holds<Edge>() || (link.holds<Blade>() && at(link.get<Blade>()).edge == id);
    };
    Anchors rest = record.edge;
    for (; rest.holds<ExtraPiece>(); rest = at(rest.get<ExtraPiece>()).rest) {
      if (unlisted-- == 0) return "its list of pieces does not end";
      if (!is_single(at(rest.get<ExtraPiece>()).edge)) return "it lists what is not its own";
    }
    return is_single(rest) ? nullptr : "its co-edge is another's";
  };
  if (auto found = check_each<Vertex>(vertex_fault)) return found;
  if (unlisted != 0) return records_violation("extra piece: not all are listed");
  return {};
}

std::optional<Violation> CoEdge::check() const {
  if (auto found = check_links()) return found;
  if (auto found = check_co_edges()) return found;
  if (auto found = check_anchors()) return found;
  if (auto found = check_loop_lists()) return found;
  return check_faces();
}

}  // namespace brepbench
