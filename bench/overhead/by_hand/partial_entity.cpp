#include <brepbench/bench/overhead/radial_cycles.hpp>
#include <brepbench/structures/partial_entity/partial_entity.hpp>

namespace brepbench::bench {
namespace {

struct PartialEntityLinks {
  using M = PartialEntity;
  using Record = partial_entity::PEdgeRecord;
  using PVertex = partial_entity::PVertex;

  static auto edge(const Record& record) { return record.child; }
  static Loop loop(const Record& record) { return record.loop; }
  static Blade next(const Record& record) { return record.looped_next; }
  static Blade previous(const Record& record) { return record.looped_previous; }
  static Blade radial(const Record& record) { return record.radial_next; }
  static Blade first_blade(const M& m, Edge edge) { return m.at(edge).parent.get_if<Blade>(); }
  static Vertex vertex(const M& m, Edge edge, std::uint32_t end) {
    return m.at(m.at(edge).p_vertex[end]).vertex;
  }
  static void pieces(const M& m, Vertex vertex, auto visit) {
    along_list(m.at(vertex).parent.get_if<PVertex>(), [&](PVertex piece) {
      visit(m.at(piece).parent);
      return m.at(piece).next;
    });
  }
};

const QueryPairsOf<PartialEntity, RadialCyclesByHand<PartialEntity, PartialEntityLinks>>
    partial_entity_pairs{"partial-entity"};

}  // namespace
}  // namespace brepbench::bench
