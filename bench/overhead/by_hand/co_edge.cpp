#include <brepbench/bench/overhead/radial_cycles.hpp>
#include <brepbench/structures/co_edge/co_edge.hpp>

namespace brepbench::bench {
namespace {

struct CoEdgeLinks {
  using Record = co_edge::CoEdgeRecord;
  using Extra = co_edge::ExtraPiece;

  static auto edge(const Record& record) { return record.edge; }
  static Loop loop(const Record& record) { return record.owner.get<Loop>(); }
  static Blade next(const Record& record) { return record.next; }
  static Blade previous(const Record& record) { return record.previous; }
  static Blade radial(const Record& record) { return record.partner; }
  static Blade first_blade(const CoEdge& m, Edge edge) {
    return m.at(m.at(edge).co_edge).owner.holds<Shell>() ? Blade{} : m.at(edge).co_edge;
  }
  static Vertex vertex(const CoEdge& m, Edge edge, std::uint32_t end) {
    return m.at(edge).vertex[end];
  }
  static void pieces(const CoEdge& m, Vertex vertex, auto visit) {
    co_edge::Anchors rest = m.at(vertex).edge;
    for (; rest.holds<Extra>(); rest = m.at(rest.get<Extra>()).rest) {
      visit(m.at(rest.get<Extra>()).edge);
    }
    visit(rest);
  }
};

const QueryPairsOf<CoEdge, RadialCyclesByHand<CoEdge, CoEdgeLinks>> co_edge_pairs{"co-edge"};

}  // namespace
}  // namespace brepbench::bench
