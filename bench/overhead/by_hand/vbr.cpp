#include <brepbench/bench/overhead/query_pairs.hpp>
#include <brepbench/structures/vbr/vbr.hpp>

namespace brepbench::bench {
namespace {

struct VertexBasedByHand {
  using M = VertexBased;
  using Cusp = vbr::Cusp;

  static Face face_of(const M& m, Cusp cusp) {
    return m.at(m.at(m.at(cusp).owner.get<vbr::WallLoop>()).wall).face.target();
  }

  static void round_disk(const M& m, Nook anchor, auto put) {
    if (anchor.kind() == NookKind::wire_end) return put(anchor.wire());
    if (!anchor.is_feather()) return;
    round_cycle(Cusp{anchor.feather().code()}, [&](Cusp cusp) {
      const auto& orientation = m.at(m.at(cusp).orientation);
      if (orientation.cusp == cusp) put(orientation.edge.target());
      return m.at(cusp).next_in_disk;
    });
  }

  static void answer(const M& m, Vertex vertex, Of<Edge> /*to*/, auto put) {
    along_list(m.at(vertex).corner, [&](Corner zone) {
      along_list(m.at(zone).disk, [&](Disk disk) {
        round_disk(m, m.at(disk).anchor, put);
        return m.at(disk).next;
      });
      return m.at(zone).next;
    });
  }

  static void answer(const M& m, Edge edge, Of<Face> /*to*/, auto put) {
    const Cusp first = m.at(m.at(edge).orientation[0]).cusp;
    if (m.at(first).owner.holds<Shell>()) return;
    round_cycle(first, [&](Cusp cusp) {
      put(face_of(m, cusp));
      return m.at(cusp).next_in_orientation;
    });
  }

  template <class To>
  static void answer(const M& m, Face face, Of<To> /*to*/, auto put) {
    along_list(m.at(m.at(face).wall).loop, [&](vbr::WallLoop loop) {
      if (std::same_as<To, Face> && !m.at(m.at(loop).cusp).orientation) return m.at(loop).next;
      round_cycle(m.at(loop).cusp, [&](Cusp cusp) {
        if constexpr (std::same_as<To, Vertex>) {
          put(m.at(m.at(m.at(cusp).disk).corner).vertex);
        } else {
          Cusp other = cusp;
          while ((other = m.at(other).next_in_orientation) != cusp) put(face_of(m, other));
        }
        return m.at(cusp).next_in_loop;
      });
      return m.at(loop).next;
    });
  }
};

const QueryPairsOf<VertexBased, VertexBasedByHand> vbr_pairs{"vbr"};

}  // namespace
}  // namespace brepbench::bench
