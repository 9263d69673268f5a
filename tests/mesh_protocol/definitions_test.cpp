// The calls and traits on meshes whose results are written out, and the Euler route beside them.
#include <brepbench/fuzz/mesh/generation.hpp>
#include <brepbench/fuzz/mesh/reference_mesh.hpp>
#include <brepbench/operators/checking/checked/checked_model.hpp>
#include <brepbench/operators/checking/polygons/polygon_procedures.hpp>

#include <gmock/gmock.h>

namespace brepbench::meshes {
namespace {

using Faces = std::vector<VertexCycle>;

constexpr MeshTraits any_mesh{MeshTrait::polygons,          MeshTrait::boundary,
                              MeshTrait::twin_faces,        MeshTrait::nonmanifold_vertices,
                              MeshTrait::nonmanifold_edges, MeshTrait::wires,
                              MeshTrait::lone_vertices};

PolygonMesh mesh_with(Faces faces, std::vector<VertexPair> wires = {}) {
  PolygonMesh mesh{{}, std::move(faces), std::move(wires)};
  for (const VertexPair& edge : edges_of(mesh)) {
    for (const VertexName end : edge) {
      if (std::ranges::count(mesh.vertices, end) == 0) mesh.vertices.push_back(end);
    }
  }
  return in_normal_order(mesh);
}

PolygonMesh square() { return mesh_with({{0, 1, 2}, {0, 2, 3}}); }
PolygonMesh tetrahedron() { return mesh_with({{0, 1, 2}, {0, 3, 1}, {1, 3, 2}, {0, 2, 3}}); }

Call on_edge(Operation operation, VertexName u, VertexName v) {
  return {.operation = operation, .edge = {u, v}, .fresh = 9};
}

/// Both the definition and the Euler operators give the result.
void expect_result(const PolygonMesh& mesh, const Call& call, const PolygonMesh& result) {
  SCOPED_TRACE(to_string(call));
  const Ruling ruling = rule_on(mesh, call, any_mesh);
  ASSERT_EQ(ruling.validity, Validity::valid);
  EXPECT_EQ(ruling.result, result);
  Reference model;
  ReferenceMesh follower{model};
  ASSERT_TRUE(follower.load(mesh) && follower.follow(call));
  EXPECT_EQ(follower.mesh(), result);
}

TEST(MeshTraitsOf, FindsEachByItsDefinition) {
  const auto traits = [](const PolygonMesh& mesh) { return to_string(traits_of(mesh)); };
  EXPECT_EQ(traits(tetrahedron()), "");
  EXPECT_EQ(traits(mesh_with({{0, 1, 2, 3}})), "polygons, boundary");
  EXPECT_EQ(traits(mesh_with({{0, 1, 2}, {0, 2, 1}})), "twin-faces");
  EXPECT_EQ(traits(mesh_with({{0, 1, 2}, {0, 3, 4}})), "boundary, nonmanifold-vertices");
  EXPECT_EQ(traits(mesh_with({{0, 1, 2}, {0, 1, 3}})), "boundary, nonmanifold-edges");
  EXPECT_EQ(traits(mesh_with({}, {{0, 1}})), "wires");
  EXPECT_EQ(traits(mesh_with({}, {{0, 1}, {1, 2}})), "nonmanifold-vertices, wires");
  EXPECT_EQ(traits({.vertices = {4}}), "lone-vertices");
}

TEST(Definitions, OfTheCallsOnEdges) {
  using enum Operation;
  expect_result(square(), on_edge(split_edge, 2, 0), mesh_with({{0, 1, 2, 9}, {0, 9, 2, 3}}));
  expect_result(mesh_with({}, {{0, 1}}), on_edge(split_edge, 1, 0),
                mesh_with({}, {{0, 9}, {1, 9}}));
  expect_result(square(), on_edge(split_triangles, 0, 1),
                mesh_with({{0, 9, 2}, {9, 1, 2}, {0, 2, 3}}));
  expect_result(square(), on_edge(join_faces, 0, 2), mesh_with({{0, 1, 2, 3}}));
  expect_result(square(), on_edge(flip_edge, 0, 2), mesh_with({{0, 1, 3}, {1, 2, 3}}));
}

TEST(Definitions, OfACollapseAtABoundaryAmongPolygonsAndAtAJoint) {
  using enum Operation;
  expect_result(square(), on_edge(collapse_edge, 0, 1), mesh_with({{1, 2, 3}}));
  expect_result(square(), on_edge(collapse_edge, 0, 2), mesh_with({}, {{1, 2}, {2, 3}}));
  expect_result(mesh_with({{0, 1, 2, 3}, {1, 0, 4, 5}}), on_edge(collapse_edge, 0, 1),
                mesh_with({{1, 2, 3}, {1, 4, 5}}));
  expect_result(tetrahedron(), on_edge(collapse_edge, 0, 1), mesh_with({{1, 3, 2}, {1, 2, 3}}));
  expect_result(mesh_with({{0, 1, 2}, {1, 0, 3}, {0, 1, 4, 5}}), on_edge(collapse_edge, 1, 0),
                mesh_with({{0, 4, 5}}, {{0, 2}, {0, 3}}));
}

TEST(Definitions, OfTheCallsOnFacesAndVertices) {
  using enum Operation;
  const PolygonMesh quad = mesh_with({{0, 1, 2, 3}});
  expect_result(quad, {split_face, {2, 3, 0, 1}, {2, 0}}, square());
  expect_result(quad, {.operation = join_edges, .vertex = 3}, mesh_with({{0, 1, 2}}));
  expect_result(quad, {.operation = poke_face, .face = {1, 2, 3, 0}, .fresh = 9},
                mesh_with({{0, 1, 9}, {1, 2, 9}, {2, 3, 9}, {3, 0, 9}}));
  expect_result(mesh_with({}, {{0, 2}, {2, 5}}), {add_face, {0, 1, 2}},
                mesh_with({{0, 1, 2}}, {{2, 5}}));
  expect_result(square(), {remove_face, {2, 3, 0}}, mesh_with({{0, 1, 2}}));
  expect_result(square(), {.operation = remove_vertex, .vertex = 1}, mesh_with({{0, 2, 3}}));
  expect_result(square(), {.operation = remove_vertex, .vertex = 0}, {});
  expect_result(square(),
                {.operation = split_vertex, .vertex = 0, .left = 2, .right = 3, .fresh = 9},
                mesh_with({{0, 1, 2}, {9, 2, 3}, {9, 0, 2}, {0, 9, 3}}));
  expect_result(square(), {reverse}, mesh_with({{2, 1, 0}, {3, 2, 0}}));
  expect_result(square(), {compact}, square());
}

TEST(Definitions, NameTheCauseOfABadCall) {
  using enum Operation;
  const auto cause = [](const PolygonMesh& mesh, const Call& call, MeshTraits holds = any_mesh) {
    const Ruling ruling = rule_on(mesh, call, holds);
    return ruling.validity == Validity::bad ? ruling.cause : "not bad";
  };
  EXPECT_EQ(cause(tetrahedron(), on_edge(flip_edge, 0, 1)), "double-edge");
  EXPECT_EQ(cause(square(), on_edge(flip_edge, 0, 1)), "not-two-faces");
  EXPECT_EQ(cause(tetrahedron(), on_edge(collapse_edge, 0, 1), {}), "twin-faces");
  EXPECT_EQ(cause(mesh_with({{0, 1, 2, 3}, {0, 2, 1}}), on_edge(collapse_edge, 2, 3)),
            "double-edge");
  const PolygonMesh folded = mesh_with({{0, 1, 2, 3, 4, 5}, {0, 3, 2, 1}});
  EXPECT_EQ(cause(folded, on_edge(collapse_edge, 0, 3)), "repeated-vertex");
  EXPECT_EQ(cause(folded, on_edge(join_faces, 1, 2)), "repeated-vertex");
  EXPECT_EQ(cause(square(), {.operation = join_edges, .vertex = 0}), "not-two-edges");
}

TEST(Definitions, KeepBackWhatIsDeadAvoidedOrUnguarded) {
  using enum Operation;
  const Call collapse = on_edge(collapse_edge, 0, 1);
  const auto validity = [&](const Profile& profile) {
    return rule_on(tetrahedron(), collapse, profile).validity;
  };
  EXPECT_EQ(validity({.operators = {collapse_edge}, .guarded = {collapse_edge}}), Validity::bad);
  EXPECT_EQ(validity({.operators = {collapse_edge}}), Validity::never_sent);
  EXPECT_EQ(validity({.holds = any_mesh, .operators = {flip_edge}}), Validity::never_sent);
  EXPECT_EQ(validity({.avoid = {MeshTrait::twin_faces},
                      .operators = {collapse_edge},
                      .guarded = {collapse_edge}}),
            Validity::never_sent);
  EXPECT_EQ(rule_on(square(), on_edge(split_edge, 1, 3), any_mesh).validity, Validity::never_sent);
  EXPECT_EQ(rule_on(square(), {remove_face, {0, 2, 1}}, any_mesh).validity, Validity::never_sent);
}

/// Plays random calls of all operators through the Euler operators on every structure, and returns
/// how many of the runs the reference could follow to their end.
int runs_followed(MeshTraits traits, int runs) {
  Profile profile{.holds = traits};
  for (const OperationInfo& info : operation_infos) profile.operators.push_back(info.operation);
  int followed = 0;
  for (int run = 0; run < runs; ++run) {
    fuzz::Choices choices{static_cast<std::uint64_t>(run)};
    PolygonMesh mesh = draw_mesh(choices, traits, choices.below(20));
    EXPECT_TRUE(!why_no_mesh(mesh) && traits_of(mesh).without(traits).empty());
    CheckedModel model{registered_plugins(), {QueryChecks::none, Limits::set_aside}};
    ReferenceMesh follower{model};
    bool is_in_step = follower.load(mesh);
    for (VertexName unused = 100; is_in_step && unused < 200; unused += 10) {
      const auto drawn = draw_call(choices, mesh, unused, profile, {profile.operators, 24});
      if (!drawn) break;
      mesh = drawn->ruling.result;
      is_in_step = follower.follow(drawn->call);
      EXPECT_TRUE(!is_in_step || follower.mesh() == mesh) << run << ": " << to_string(drawn->call);
    }
    followed += is_in_step ? 1 : 0;
  }
  return followed;
}

TEST(PolygonProcedures, FollowEveryCallOnManifolds) {
  EXPECT_EQ(runs_followed({MeshTrait::polygons, MeshTrait::boundary, MeshTrait::twin_faces}, 30),
            30);
}

TEST(PolygonProcedures, FollowMostCallsOnAnyMesh) { EXPECT_GE(runs_followed(any_mesh, 30), 24); }

TEST(PolygonProcedures, ChangeNothingWhenTheyRefuse) {
  // The projective plane fits in no space, so its last face has no place.
  const Faces plane{{0, 1, 2}, {0, 2, 3}, {0, 3, 4}, {0, 4, 5}, {0, 5, 1},
                    {1, 2, 4}, {2, 3, 5}, {3, 4, 1}, {4, 5, 2}};
  Reference model;
  ASSERT_TRUE(ReferenceMesh{model}.load({.faces = plane}));
  const Snapshot before = model.snapshot();
  EXPECT_FALSE(add_polygon(model, std::array{Vertex{5}, Vertex{1}, Vertex{3}}));
  const auto collapsed =
      collapse_polygon_edge(model, edge_between(model, Vertex{0}, Vertex{1}), Vertex{0});
  EXPECT_EQ(collapsed.refusal().cause, Cause::changes_topology);
  EXPECT_TRUE(model.snapshot() == before);
}

}  // namespace
}  // namespace brepbench::meshes
