#include <brepbench/bench/overhead/query_pairs.hpp>
#include <brepbench/structures/feather/feather.hpp>

namespace brepbench::bench {
namespace {

struct FeatherByHand {
  using M = FeatherStructure;
  using Id = feather::FeatherId;

  static Face face_of(const M& m, Id id) { return m.at(m.at(id).loop).face; }
  static Id round(const M& m, Id id) { return m.at(m.at(id).wedge_mate).blade_mate; }

  static void answer(const M& m, Vertex vertex, Of<Edge> /*to*/, auto put) {
    for (auto end = m.at(vertex).end; end; end = m.at(end).next) put(m.at(end).edge.target());
  }

  static void answer(const M& m, Edge edge, Of<Face> /*to*/, auto put) {
    if (!m.at(edge).first.holds<Id>()) return;
    Id first = m.at(edge).first.get<Id>();
    if (m.at(first).edge.flag() == End::one) first = m.at(first).blade_mate;
    Id id = first;
    do {
      put(face_of(m, id));
      id = round(m, id);
    } while (id != first);
  }

  template <class To>
  static void answer(const M& m, Face face, Of<To> /*to*/, auto put) {
    for (Loop loop = m.at(face).loop; loop; loop = m.at(loop).next) {
      const auto start = m.at(loop).first;
      if (!start.holds<Id>()) {
        if constexpr (std::same_as<To, Vertex>) put(m.ring_vertex(loop));
        continue;
      }
      Id id = start.get<Id>();
      do {
        if constexpr (std::same_as<To, Vertex>) {
          const auto& edge = m.at(m.at(id).edge.target());
          put(m.at(m.at(id).edge.flag() == End::zero ? edge.end_zero : edge.end_one).vertex);
        } else {
          for (Id at = round(m, id); at != id; at = round(m, at)) put(face_of(m, at));
        }
        id = m.at(m.at(id).blade_mate).fan_mate;
      } while (id != start.get<Id>());
    }
  }
};

const QueryPairsOf<FeatherStructure, FeatherByHand> feather_pairs{"feather"};

}  // namespace
}  // namespace brepbench::bench
