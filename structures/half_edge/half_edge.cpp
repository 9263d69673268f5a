#include <brepbench/structures/half_edge/half_edge.hpp>

namespace brepbench {

void HalfEdge::reserve(const Census& census) {
  pool<Vertex>().reserve(census.vertices);
  pool<Edge>().reserve(census.edges);
  pool<Blade>().reserve(census.blades);
  pool<Loop>().reserve(census.loops);
  pool<Face>().reserve(census.faces);
}

std::optional<Violation> HalfEdge::check() const {
  using namespace half_edge;
  const auto edge_fault = [&](Edge id, const EdgeRecord& record) -> const char* {
    const bool owns_both = edge(record.forward) == id && edge(record.backward) == id;
    return owns_both && record.forward != record.backward ? nullptr : "its halves are not its own";
  };
  const auto half_fault = [&](Blade id, const HalfEdgeRecord& half) -> const char* {
    if (previous(half.next) != id) return "the next half-edge does not lead back";
    if (!half.edge) {
      const bool is_ring =
          half.next == id && at(half.loop).half_edge == id && at(half.vertex).half_edge == id;
      return is_ring ? nullptr : "it has no edge, and is not alone in its loop and at its vertex";
    }
    const EdgeRecord& both = at(half.edge);
    return both.forward == id || both.backward == id ? nullptr : "its edge does not know it";
  };
  const auto loop_fault = [&](Loop id, const LoopRecord& record) -> const char* {
    return loop(record.half_edge) == id ? nullptr : "its half-edge is in another loop";
  };
  if (auto found = check_links()) return found;
  if (auto found = check_each<Edge>(edge_fault)) return found;
  if (auto found = check_each<Blade>(half_fault)) return found;
  if (auto found = check_each<Loop>(loop_fault)) return found;
  if (auto found = check_loop_lists()) return found;
  return check_bodies();
}

}  // namespace brepbench
