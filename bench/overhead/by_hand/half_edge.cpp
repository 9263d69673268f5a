#include <brepbench/bench/overhead/query_pairs.hpp>
#include <brepbench/structures/half_edge/half_edge.hpp>

namespace brepbench::bench {
namespace {

struct HalfEdgeByHand {
  using M = HalfEdge;

  static Blade mate(const M& m, Blade half) {
    const auto& edge = m.at(m.at(half).edge);
    return Blade{edge.forward.index() ^ edge.backward.index() ^ half.index()};
  }

  static void answer(const M& m, Vertex vertex, Of<Edge> /*to*/, auto put) {
    if (!m.at(m.at(vertex).half_edge).edge) return;
    round_cycle(m.at(vertex).half_edge, [&](Blade half) {
      put(m.at(half).edge);
      return m.at(mate(m, half)).next;
    });
  }

  static void answer(const M& m, Edge edge, Of<Face> /*to*/, auto put) {
    put(m.at(m.at(m.at(edge).forward).loop).face);
    put(m.at(m.at(m.at(edge).backward).loop).face);
  }

  template <class To>
  static void answer(const M& m, Face face, Of<To> /*to*/, auto put) {
    along_list(m.at(face).loop, [&](Loop loop) {
      if (std::same_as<To, Face> && !m.at(m.at(loop).half_edge).edge) return m.at(loop).next;
      round_cycle(m.at(loop).half_edge, [&](Blade half) {
        if constexpr (std::same_as<To, Vertex>) {
          put(m.at(half).vertex);
        } else {
          put(m.at(m.at(mate(m, half)).loop).face);
        }
        return m.at(half).next;
      });
      return m.at(loop).next;
    });
  }
};

const QueryPairsOf<HalfEdge, HalfEdgeByHand> half_edge_pairs{"half-edge"};

}  // namespace
}  // namespace brepbench::bench
