#include <brepbench/bench/overhead/query_pairs.hpp>
#include <brepbench/structures/winged_edge/winged_edge.hpp>

namespace brepbench::bench {
namespace {

struct WingedEdgeByHand {
  using M = WingedEdge;
  using Wing = winged_edge::Wing;

  static void answer(const M& m, Vertex vertex, Of<Edge> /*to*/, auto put) {
    const auto link = m.at(vertex).edge;
    if (!link.holds<Edge>()) return;
    round_cycle(Wing{link.get<Edge>(), static_cast<Sense>(link.flag())}, [&](Wing wing) {
      put(wing.target());
      return m.at(wing.target()).next[index(wing.flag()) ^ 1U];
    });
  }

  static void answer(const M& m, Edge edge, Of<Face> /*to*/, auto put) {
    for (const Loop loop : m.at(edge).loop) put(m.at(loop).face);
  }

  template <class To>
  static void answer(const M& m, Face face, Of<To> /*to*/, auto put) {
    along_list(m.at(face).loop, [&](Loop loop) {
      const auto link = m.at(loop).edge;
      if (!link.holds<Edge>()) {
        if constexpr (std::same_as<To, Vertex>) put(link.get<Vertex>());
        return m.at(loop).next;
      }
      round_cycle(Wing{link.get<Edge>(), link.flag()}, [&](Wing wing) {
        const auto& edge = m.at(wing.target());
        if constexpr (std::same_as<To, Vertex>) {
          put(edge.vertex[index(wing.flag())]);
        } else {
          put(m.at(edge.loop[index(wing.flag()) ^ 1U]).face);
        }
        return edge.next[index(wing.flag())];
      });
      return m.at(loop).next;
    });
  }
};

const QueryPairsOf<WingedEdge, WingedEdgeByHand> winged_edge_pairs{"winged-edge"};

}  // namespace
}  // namespace brepbench::bench
