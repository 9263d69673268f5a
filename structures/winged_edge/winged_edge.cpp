#include <brepbench/structures/winged_edge/winged_edge.hpp>

namespace brepbench {

void WingedEdge::reserve(const Census& census) {
  pool<Vertex>().reserve(census.vertices);
  pool<Edge>().reserve(census.edges);
  pool<Loop>().reserve(census.loops);
  pool<Face>().reserve(census.faces);
}

std::optional<Violation> WingedEdge::check() const {
  using namespace winged_edge;
  const auto edge_fault = [&](Edge id, const EdgeRecord& /*record*/) -> const char* {
    for (const Blade blade : {blade_of(id, Sense::forward), blade_of(id, Sense::backward)}) {
      if (previous(next(blade)) != blade) return "one of its wings does not lead back";
    }
    return nullptr;
  };
  const auto loop_fault = [&](Loop id, const LoopRecord& record) -> const char* {
    if (record.edge.holds<Edge>()) return nullptr;
    return at(ring_vertex(id)).edge == id ? nullptr : "it is a ring, and its vertex is another's";
  };
  if (auto found = check_links()) return found;
  if (auto found = check_each<Edge>(edge_fault)) return found;
  if (auto found = check_each<Loop>(loop_fault)) return found;
  if (auto found = check_loop_lists()) return found;
  return check_bodies();
}

}  // namespace brepbench
