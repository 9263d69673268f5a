// Random edits that stay among triangles, with the reference beside them. The fuzzer's own
// sequences seldom build the long joints that these cut up.
#include "strips.hpp"

#include <brepbench/operators/checking/checked/checked_model.hpp>

#include <gtest/gtest.h>

#include <random>
#include <set>

namespace brepbench::mesh_joint {
namespace {

class TriangleEdits {
 public:
  TriangleEdits(const CheckedModel& model, unsigned seed) : model_(model), random_(seed) {}

  Operator next() {
    const Numbering& names = model_.names();
    const Edge edge = any(names.edges);
    const Vertex end = model_.vertex(edge, static_cast<End>(below(2)));
    const auto sense = static_cast<Sense>(below(2));
    const std::vector<Operator> choices{UnspanCycle{any(names.faces)},
                                        UnspanCycle{any(names.faces)},
                                        triangle(),
                                        triangle(),
                                        triangle(),
                                        CloseCycle{corner(), corner()},
                                        OpenCycle{edge},
                                        ExtendWire{corner(), sense},
                                        RetractWire{edge, end},
                                        SplitEdge{edge, static_cast<End>(below(2)), sense},
                                        JoinEdges{edge, end},
                                        MakeLoneVertex{}};
    return any(choices);
  }

  std::size_t below(std::size_t limit) { return random_() % limit; }

 private:
  template <class Items>
  typename Items::value_type any(const Items& items) {
    return items.empty() ? typename Items::value_type{} : items[below(items.size())];
  }

  Nook corner() { return any(model_.corners(any(model_.names().vertices))); }

  std::vector<Passage> passages(Vertex from) {
    std::vector<Passage> found;
    for (const Edge edge : model_.names().edges) {
      for (const Sense sense : {Sense::forward, Sense::backward}) {
        if (model_.vertex(edge, start_end(sense)) != from) continue;
        found.push_back({edge, sense, any(model_.blades(edge))});
      }
    }
    return found;
  }

  /// A random walk that closes after three edges, if a few tries find one.
  SpanCycle triangle() {
    SpanCycle op;
    const Vertex start = any(model_.names().vertices);
    Vertex at;
    for (int tries = 0; tries < 6 && at != start && !passages(start).empty(); ++tries) {
      op.cycle.clear();
      for (at = start; op.cycle.size() < 3;) {
        const Passage& passage = op.cycle.emplace_back(any(passages(at)));
        at = model_.vertex(passage.edge, opposite(start_end(passage.sense)));
      }
    }
    return op;
  }

  const CheckedModel& model_;
  std::mt19937 random_;
};

TEST(MeshJointOperators, AgreeWithTheReferenceAndUndoThemselves) {
  const std::span<const Plugin> plugins = registered_plugins();
  const auto plugin = std::ranges::find(plugins, "mesh-joint", &Plugin::name);
  std::set<std::string_view> applied;
  for (int seed = 0; seed < 8; ++seed) {
    CheckedModel model(seed == 0 ? sketches::tetrahedron() : strips_on_a_spine(1 + seed % 4, 4),
                       {plugin, 1});
    TriangleEdits edits(model, seed);
    for (int step = 0; step < 120; ++step) {
      if (model.perform(edits.next())) applied.insert(info_of(model.history().back()).name);
    }
    model.check_all();
    while (model.undo(edits.below(2) == 0 ? Inverses::own : Inverses::reference)) {
    }
    model.check_all();
  }
  for (const char* name : {"span_cycle", "unspan_cycle", "close_region", "open_region",
                           "close_cycle", "join_shells", "extend_wire", "split_edge"}) {
    EXPECT_TRUE(applied.contains(name)) << name;
  }
}

}  // namespace
}  // namespace brepbench::mesh_joint
