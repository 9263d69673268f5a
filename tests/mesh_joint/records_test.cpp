// What the shared interface does not show: surfaces, loops, joints and attributes.
#include "strips.hpp"

#include <brepbench/operators/checking/plugin/check_steps.hpp>
#include <brepbench/structures/mesh_joint/mesh_joint.hpp>

#include <gmock/gmock.h>

#include <functional>
#include <random>

namespace brepbench::mesh_joint {
namespace {

using testing::ElementsAre;

/// Lets a test reach into the records.
class OpenBody : public MeshJoint {
 public:
  using MeshJoint::edit;
  using MeshJoint::for_each_record;

  explicit OpenBody(const Snapshot& snapshot) { load(snapshot); }

  /// Surfaces, loops, mesh edges and joints.
  [[nodiscard]] std::array<std::size_t, 4> census() const {
    return {pool<Surface>().live_count(), pool<MeshLoop>().live_count(),
            pool<MeshEdge>().live_count(), pool<Joint>().live_count()};
  }

  [[nodiscard]] std::string fault() const {
    const std::optional<Violation> violation = brepbench::check<MeshJoint>(*this);
    return violation ? to_string(*violation) : "";
  }

  /// Whether each mesh edge is in a loop, where the next one starts at its end.
  [[nodiscard]] bool loops_are_closed() const {
    bool closed = true;
    for_each_record<MeshEdge>([&](MeshEdge mesh_edge) {
      const Blade last = at(first<InChain>(at(mesh_edge).borders, Sense::backward)).side;
      closed = closed && at(mesh_edge).loop &&
               start(next(last)) == start(at(at(step<InLoop>(mesh_edge)).borders).side);
    });
    return closed;
  }

  /// Keeps all lists sound.
  void give_own_loop(MeshEdge mesh_edge) {
    unlink<InLoop>(edit(at(mesh_edge).loop).mesh_edges, mesh_edge);
    const MeshLoop loop = make(MeshLoopRecord{});
    enlist(loop, at(mesh_edge).surface);
    edit(mesh_edge).loop = loop;
    append<InLoop>(edit(loop).mesh_edges, mesh_edge);
  }

  [[nodiscard]] std::vector<Blade> radial_order() const {
    std::vector<Blade> order;
    for_each_live<Blade>(*this, [&](Blade blade) { order.push_back(radial_next(blade)); });
    return order;
  }
};

TEST(MeshJointRecords, HoldAClosedSurfaceWithoutLoopsOrJoints) {
  const OpenBody body(sketches::tetrahedron());
  EXPECT_EQ(body.fault(), "");
  EXPECT_THAT(body.census(), ElementsAre(1, 0, 0, 0));
}

TEST(MeshJointRecords, HoldThreeSurfacesAtOneJoint) {  // The paper's figure 4.
  const OpenBody body(strips_on_a_spine(3, 5));
  EXPECT_EQ(body.fault(), "");
  // Each strip has the spine, and seven free edges in a second mesh edge.
  EXPECT_THAT(body.census(), ElementsAre(3, 3, 6, 1));
  EXPECT_TRUE(body.loops_are_closed());
}

TEST(MeshJointRecords, JoinAMoebiusStripToItself) {
  const OpenBody body(
      sketches::polygons(6, {{0, 1, 2}, {2, 1, 3}, {2, 3, 4}, {4, 3, 5}, {4, 5, 1}, {1, 5, 0}}, 0));
  EXPECT_EQ(body.fault(), "");
  EXPECT_EQ(body.census()[0], 1U);
  EXPECT_EQ(body.census()[3], 1U);
}

TEST(MeshJointRecords, CutALongSpineIntoSeveralJoints) {
  const OpenBody body(strips_on_a_spine(3, 2 * MeshJoint::longest_mesh_edge + 1));
  EXPECT_EQ(body.fault(), "");
  EXPECT_EQ(body.census()[3], 3U);
}

TEST(MeshJointRecords, AreWholeAgainAfterEditsAndAssembly) {
  std::mt19937 random(1);
  for (int round = 0; round < 40; ++round) {
    OpenBody body(strips_on_a_spine(2 + round % 4, 6));
    const auto census = body.census();
    const std::vector<Blade> order = body.radial_order();
    const auto assemble_at_times = [&] {
      ASSERT_EQ(body.fault(), "");
      if (random() % 3 != 0) return;
      const std::vector<Blade> before = body.radial_order();
      body.assemble();
      ASSERT_EQ(body.fault(), "");
      EXPECT_TRUE(body.loops_are_closed());
      EXPECT_EQ(body.radial_order(), before);
    };

    std::vector<SpanCycle> inverses;
    for (int removal = 0; removal < 12; ++removal) {
      const auto outcome = body.apply(UnspanCycle{Face{random() % body.limit(Of<Face>{})}});
      if (outcome) inverses.push_back(outcome->inverse);
      assemble_at_times();
    }
    for (; !inverses.empty(); inverses.pop_back()) {
      ASSERT_TRUE(body.apply(inverses.back()));
      assemble_at_times();
    }
    EXPECT_EQ(body.radial_order(), order);
    body.assemble();
    for (const std::size_t kind : {0U, 1U, 3U}) EXPECT_EQ(body.census()[kind], census[kind]);
  }
}

TEST(MeshJointRecords, RefuseWhatIsNoTriangleAndStayAsTheyWere) {
  OpenBody body(sketches::tetrahedron());
  for (const Refusal& refusal :
       {body.apply(SplitEdge{Edge{0}}).refusal(), body.apply(MakeRing{Face{0}}).refusal(),
        body.apply(MakeStrut{Blade{0}}).refusal()}) {
    EXPECT_EQ(refusal.cause, Cause::outside_domain);
  }
  EXPECT_EQ(body.apply(MakeStrut{Blade{3}}).refusal().cause, Cause::dead_element);
  EXPECT_EQ(count_live<Vertex>(body), 4U);
}

TEST(MeshJointAttributes, DieWithTheirHostsAndLeaveTheirCurve) {
  OpenBody body(sketches::tetrahedron());
  const std::array nodes{*body.make_attribute_node(Face{0}), *body.make_attribute_node(Edge{0}),
                         *body.make_attribute_node(Face{1})};
  const AttributeCurve curve = *body.make_attribute_curve(nodes);
  body.assemble();
  EXPECT_EQ(body.fault(), "");

  ASSERT_TRUE(body.apply(OpenRegion{Face{0}}));
  std::vector<AttributeNode> left;
  body.for_each_in<OnCurve>(body.at(curve).nodes, [&](AttributeNode n) { left.push_back(n); });
  EXPECT_THAT(left, ElementsAre(nodes[1], nodes[2]));
  EXPECT_FALSE(body.kill_attribute_node(nodes[0]));
  EXPECT_TRUE(body.kill_attribute_node(nodes[1]) && body.kill_attribute_node(nodes[2]));
  EXPECT_FALSE(body.contains(curve));
  EXPECT_EQ(body.fault(), "");
}

TEST(MeshJointAttributes, RefuseDeadAndTakenElements) {
  OpenBody body(sketches::tetrahedron());
  EXPECT_EQ(body.make_attribute_node(Face{9}).refusal().cause, Cause::dead_element);
  EXPECT_FALSE(body.make_attribute_node({}));
  const std::array twice{*body.make_attribute_node(Face{0}), AttributeNode{0}};
  EXPECT_EQ(body.make_attribute_curve(twice).refusal().cause, Cause::repeated_element);
  EXPECT_FALSE(body.make_attribute_curve({}));
  EXPECT_EQ(body.fault(), "");
}

TEST(MeshJointCheck, FindsEachKindOfBrokenRecord) {
  const auto on_spine = [](OpenBody& body) -> MeshEdgeRecord& {
    return body.edit(body.at(body.border_on(Edge{0})).mesh_edge);
  };
  const std::vector<std::pair<const char*, std::function<void(OpenBody&)>>> faults{
      {"no live record", [](OpenBody& b) { b.edit(Edge{0}).node0 = Vertex{999}; }},
      {"does not name it", [](OpenBody& b) { b.edit(Face{0}).side1 = b.at(Face{0}).side2; }},
      {"lists is broken", [](OpenBody& b) { b.edit(Face{0}).next_at0 = Blade{4001}; }},
      {"lacks a member", [](OpenBody& b) { b.edit(Vertex{0}).edges = {}; }},
      {"another surface", [](OpenBody& b) { b.edit(Edge{1}).surface = Surface{2}; }},
      {"do not follow",
       [&](OpenBody& b) { on_spine(b).borders = b.step<InChain>(on_spine(b).borders); }},
      {"has a gap",
       [](OpenBody& b) {
         b.for_each_record<MeshEdge>([&](MeshEdge mesh_edge) {
           if (!b.at(mesh_edge).joint) b.give_own_loop(mesh_edge);
         });
       }},
      {"one to one", [&](OpenBody& b) {
         auto& joint = on_spine(b).joint;
         joint = {joint.target(), opposite(joint.flag())};
       }}};
  for (const auto& [message, damage] : faults) {
    OpenBody body(strips_on_a_spine(3, 4));
    damage(body);
    EXPECT_THAT(body.fault(), testing::HasSubstr(message));
  }
}

}  // namespace
}  // namespace brepbench::mesh_joint
