#include <brepbench/bench/overhead/query_pairs.hpp>
#include <brepbench/structures/halfwedge/halfwedge.hpp>

namespace brepbench::bench {
namespace {

struct HalfwedgeByHand {
  using M = Halfwedge;

  /// The halfwedges of an edge, from this one on: across a wedge outside, then across one inside.
  static void round_edge(const M& m, Blade first, auto put) {
    round_cycle(first, [&](Blade blade) {
      const Blade outside = m.at(blade).mate[0];
      put(blade);
      put(outside);
      return m.at(outside).mate[1];
    });
  }

  static void answer(const M& m, Vertex vertex, Of<Edge> /*to*/, auto put) {
    along_list(m.at(vertex).corner, [&](Corner corner) {
      along_list(m.at(corner).disk, [&](Disk disk) {
        const Nook anchor = m.at(disk).anchor;
        if (anchor.side() != Side::front || !anchor.is_feather()) return m.at(disk).next;
        round_cycle(anchor.blade(), [&](Blade blade) {
          const auto& [outside, inside] = m.at(blade).mate;
          const Edge edge = m.at(blade).edge.target();
          if (outside == inside || m.at(edge).halfwedge == blade ||
              m.at(edge).halfwedge == outside) {
            put(edge);
          }
          return m.at(outside).next;
        });
        return m.at(disk).next;
      });
      return m.at(corner).next;
    });
  }

  static void answer(const M& m, Edge edge, Of<Face> /*to*/, auto put) {
    round_edge(m, m.at(edge).halfwedge, [&](Blade blade) { put(m.at(m.at(blade).loop).face); });
  }

  template <class To>
  static void answer(const M& m, Face face, Of<To> /*to*/, auto put) {
    along_list(m.at(face).loop, [&](Loop loop) {
      if (std::same_as<To, Face> && !m.at(m.at(loop).first).edge) return m.at(loop).next;
      round_cycle(m.at(loop).first, [&](Blade blade) {
        if constexpr (std::same_as<To, Vertex>) {
          put(m.at(blade).vertex);
        } else {
          round_edge(m, blade, [&](Blade other) {
            if (other != blade) put(m.at(m.at(other).loop).face);
          });
        }
        return m.at(blade).next;
      });
      return m.at(loop).next;
    });
  }
};

const QueryPairsOf<Halfwedge, HalfwedgeByHand> halfwedge_pairs{"halfwedge"};

}  // namespace
}  // namespace brepbench::bench
