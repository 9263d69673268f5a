#include <brepbench/bench/overhead/query_pairs.hpp>
#include <brepbench/structures/radial_edge/radial_edge.hpp>

namespace brepbench::bench {
namespace {

struct RadialEdgeByHand {
  using EdgeUse = radial_edge::EdgeUse;
  using LoopUse = radial_edge::LoopUse;
  using VertexUse = radial_edge::VertexUse;

  static Face face_of(const RadialEdge& m, EdgeUse use) {
    return m.at(m.at(m.at(use).owner.get<LoopUse>()).face_use).face.target();
  }
  static EdgeUse round(const RadialEdge& m, EdgeUse use) { return m.at(m.at(use).radial).mate; }

  static void answer(const RadialEdge& m, Vertex vertex, Of<Edge> /*to*/, auto put) {
    for (VertexUse use = m.at(vertex).use; use; use = m.at(use).next) {
      if (!m.at(use).owner.holds<EdgeUse>()) continue;
      const auto owner = m.at(use).owner.get<EdgeUse>();
      const Edge edge = m.at(owner).edge.target();
      if ((m.at(edge).use.index() ^ owner.index()) < 2) put(edge);
    }
  }

  static void answer(const RadialEdge& m, Edge edge, Of<Face> /*to*/, auto put) {
    EdgeUse first = m.at(edge).use;
    if (!m.at(first).radial) return;
    if (m.at(first).edge.flag() == End::one) first = m.at(first).mate;
    EdgeUse use = first;
    do {
      put(face_of(m, use));
      use = round(m, use);
    } while (use != first);
  }

  template <class To>
  static void answer(const RadialEdge& m, Face face, Of<To> /*to*/, auto put) {
    LoopUse loop = m.at(m.at(face).use).loop_use;
    do {
      const auto start = m.at(loop).first;
      loop = m.at(loop).next;
      if (!start.holds<EdgeUse>()) {
        if constexpr (std::same_as<To, Vertex>) put(m.at(start.get<VertexUse>()).vertex);
        continue;
      }
      EdgeUse use = start.get<EdgeUse>();
      do {
        if constexpr (std::same_as<To, Vertex>) {
          put(m.at(m.at(use).vertex_use).vertex);
        } else {
          for (EdgeUse at = round(m, use); at != use; at = round(m, at)) put(face_of(m, at));
        }
        use = m.at(use).next;
      } while (use != start.get<EdgeUse>());
    } while (loop);
  }
};

const QueryPairsOf<RadialEdge, RadialEdgeByHand> radial_edge_pairs{"radial-edge"};

}  // namespace
}  // namespace brepbench::bench
