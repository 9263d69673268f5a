// The paper's high-level operators on the bare structure, with no reference to pick variants.
#include "strips.hpp"

#include <brepbench/operators/checking/plugin/check_steps.hpp>
#include <brepbench/operators/generic/procedures/mesh_edits.hpp>
#include <brepbench/structures/mesh_joint/mesh_joint.hpp>

#include <gtest/gtest.h>

namespace brepbench::mesh_joint {
namespace {

/// Three strips on a spine, of which edge 0 is the first.
class MeshJointTable3 : public testing::Test {
 protected:
  MeshJointTable3() { body.load(strips_on_a_spine(3, 4)); }

  void expect_sound(std::size_t triangles, std::size_t edges_on_spine) {
    const std::optional<Violation> violation = check(body);
    EXPECT_FALSE(violation) << to_string(*violation);
    EXPECT_EQ(count_live<Face>(body), triangles);
    std::size_t on_spine = 0;
    for_each_live<Edge>(body, [&](Edge edge) {
      std::size_t blades = 0;
      for_each_blade(body, edge, [&](Blade /*blade*/) { ++blades; });
      EXPECT_NE(blades, 0U);
      on_spine += blades == 3 ? 1 : 0;
    });
    EXPECT_EQ(on_spine, edges_on_spine);
  }

  MeshJoint body;
};

TEST_F(MeshJointTable3, SplitsAndCollapsesAnEdgeInEverySurfaceOfAJoint) {
  const Vertex middle = *split_mesh_edge(body, Edge{0});
  expect_sound(27, 5);
  EXPECT_TRUE(collapse_mesh_edge(body, Edge{0}, middle));
  expect_sound(24, 4);
}

TEST_F(MeshJointTable3, SwapsAnEdgeUnlessItHasAJoint) {
  EXPECT_EQ(swap_mesh_edge(body, Edge{0}).refusal().cause, Cause::not_two_blades);
  EXPECT_TRUE(swap_mesh_edge(body, Edge{1}));
  expect_sound(24, 4);
}

TEST_F(MeshJointTable3, SplitsAFaceAndItsNeighboursAcrossAJoint) {
  // The face gains three triangles; one neighbour in its strip and two across the spine gain one.
  EXPECT_TRUE(split_mesh_face(body, side_of(Face{0}, 0)));
  expect_sound(30, 5);
}

}  // namespace
}  // namespace brepbench::mesh_joint
