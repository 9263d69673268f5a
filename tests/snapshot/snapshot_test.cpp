#include <brepbench/operators/model/invariants/invariants.hpp>
#include <brepbench/operators/model/snapshot/canonical.hpp>
#include <brepbench/operators/model/snapshot/classification.hpp>
#include <brepbench/operators/model/snapshot/domains.hpp>
#include <brepbench/operators/model/snapshot/index.hpp>
#include <brepbench/operators/model/snapshot/json.hpp>
#include <brepbench/operators/model/snapshot/traits.hpp>

#include <gtest/gtest.h>
#include <support/sketches.hpp>

namespace brepbench::sketches {
namespace {

std::string difference(const Snapshot& expected, const Snapshot& found) {
  const std::optional<Violation> violation = first_difference(expected, found);
  return violation ? to_string(*violation) : "same";
}

std::string obstacle(Domain domain, const Snapshot& model) {
  const auto found = why_not(domain, model);
  return found ? to_string(*found) : "fits";
}

TEST(SnapshotIndex, MatesAreMutualAndDisksStayAtTheirVertex) {
  for (const Snapshot& snapshot : {moebius_strip(), torus_with_two_disks(1), tetrahedron()}) {
    const SnapshotIndex model{snapshot};
    for (std::size_t code = 0; code < 2 * snapshot.blades.size(); ++code) {
      const Feather feather{Blade{code / 2}, static_cast<Side>(code % 2)};
      EXPECT_EQ(model.across_wedge(model.across_wedge(feather)), feather);
      EXPECT_EQ(model.fan_mate(model.fan_mate(feather)), feather);
      EXPECT_EQ(model.vertex(model.next_in_disk(feather)), model.vertex(feather));
      EXPECT_LE(model.disks()[model.disk(feather)].name, Nook{feather});
    }
  }
}

TEST(SnapshotIndex, FindsPiecesCornersAndComponents) {
  const Snapshot snapshot = disk_wire_and_point();
  const SnapshotIndex model{snapshot};
  EXPECT_EQ(model.disks().size(), 3U);
  EXPECT_EQ(model.corner_count(), 2U);
  EXPECT_EQ(model.piece_count(Vertex{0}), 2U);
  EXPECT_EQ(model.piece(Edge{0}, End::zero), model.piece(Edge{0}, End::one));
  EXPECT_EQ(model.corner({Blade{0}, Side::back}), model.corner({Edge{1}, End::zero}));
  EXPECT_EQ(model.component(Part{Edge{1}}), 0U);
  EXPECT_EQ(model.component(Vertex{2}), 1U);
}

TEST(Shells, OuterOnesLieTowardTheUnboundedRegion) {
  EXPECT_EQ(shells_of(hollow_ball()).rows,
            (std::vector<Shells::Row>{
                {Region{2}, true}, {Region{1}, false}, {Region{0}, false}, {Region{1}, true}}));
  const Shells shells = shells_of(disk_wire_and_point());
  EXPECT_EQ(shells.of_edge, (std::vector{Shell{}, Shell{0}}));
  EXPECT_EQ(shells.of_vertex, (std::vector{Shell{}, Shell{}, Shell{1}}));
}

TEST(Canonical, RotatesCycles) {
  Snapshot model = torus();
  std::rotate(model.loop_blades[0].begin(), model.loop_blades[0].begin() + 1,
              model.loop_blades[0].end());
  std::swap(model.radial[1][0], model.radial[1][1]);
  EXPECT_EQ(canonical(model), torus());
}

TEST(Canonical, SortsHolesAndCarriesTheirNamesAlong) {
  Snapshot model = sketch(3, {{2, 2}}, {{0, 0, {ring(1), ring(1), ring(0), ring(1), {{1}}}}});
  model.shared_corners.push_back({{Loop{3}, Side::back}, {Loop{1}, Side::front}});
  std::vector names{Loop{0}, Loop{1}, Loop{2}, Loop{3}, Loop{4}};
  canonicalize(model, names);
  EXPECT_EQ(names, (std::vector{Loop{0}, Loop{4}, Loop{2}, Loop{1}, Loop{3}}));
  EXPECT_EQ(model.shared_corners.items,
            (std::vector<Nook>{{Loop{3}, Side::front}, {Loop{4}, Side::back}}));
  EXPECT_FALSE(check_well_formed(model));
  EXPECT_EQ(canonical(model), model);
}

TEST(Canonical, NamesDisksByTheirLeastMemberAndSortsCorners) {
  Snapshot model = disk_wire_and_point();
  model.shared_corners.clear();
  model.shared_corners.push_back({{Edge{1}, End::one}});
  model.shared_corners.push_back({{Edge{1}, End::zero}, {Blade{0}, Side::back}});
  EXPECT_EQ(canonical(model), disk_wire_and_point());
}

TEST(Difference, NamesTheElementAndBothAnswers) {
  EXPECT_EQ(difference(torus(), sphere()), "snapshot: number of edges: expected 2, found 0");
  Snapshot model = two_cells();
  std::swap(model.radial[0][1], model.radial[0][2]);
  EXPECT_EQ(difference(two_cells(), model),
            "snapshot: radial cycle: expected [b0 b1 b2], found [b0 b2 b1] (e0)");
}

TEST(Difference, ComparesOnlyTheKeysThatBothHave) {
  Snapshot model = touching_spheres();
  model.shared_corners.clear();
  EXPECT_EQ(difference(touching_spheres(), model),
            "snapshot: disks of a shared corner: expected [l0.front l1.front], found [] (l0)");
  drop_corners(model);
  EXPECT_EQ(difference(touching_spheres(), model), "same");
  model.faces[1].regions[0] = Region{1};
  EXPECT_EQ(difference(touching_spheres(), model),
            "snapshot: region in front: expected r0, found r1 (f1)");
  drop_regions(model);
  EXPECT_EQ(difference(touching_spheres(), model), "same");
}

TEST(SnapshotJson, WritesFormatOne) {
  EXPECT_EQ(to_json(disk_wire_and_point()),
            R"({"format":1,"regions":1,"vertices":[{},{},{"region":0}],)"
            R"("edges":[{"ends":[0,0],"radial":[0]},{"ends":[0,1],"radial":[],"region":0}],)"
            R"("blades":[{"edge":0,"forward":true}],)"
            R"("faces":[{"front":0,"back":0,"loops":[{"blades":[0]}]}],)"
            R"("shared_corners":[[{"blade":0,"side":"front"},{"wire":1,"end":0}]],)"
            R"("counts":{"vertices":3,"edges":2,"faces":1,"hole_loops":0,"components":2,)"
            R"("cycles":0,"bounded_regions":0}})");
}

TEST(SnapshotJson, LeavesOutTheKeysThatTheSourceLacks) {
  Snapshot model = touching_spheres();
  EXPECT_NE(to_json(model).find(R"({"face":1,"loop":0,"side":"front"})"), std::string::npos);
  drop_corners(model);
  drop_regions(model);
  EXPECT_TRUE(to_json(model).starts_with(
      R"({"format":1,"vertices":[{}],"edges":[],"blades":[],)"
      R"("faces":[{"loops":[{"vertex":0}]},{"loops":[{"vertex":0}]}],"counts")"));
}

TEST(Classification, GivesTheNarrowestClassAndTheSingularCases) {
  const auto name = [](const Snapshot& model) { return to_string(classify(model)); };
  EXPECT_EQ(name(torus()), "manifold solid");
  EXPECT_EQ(name(cylinder()), "manifold solid with 1 isolated vertex on a face");
  EXPECT_EQ(name(sketch(1, {{0, 0}}, {{0, 1, {{{1}}}}, {1, 0, {{{1}}}}})), "manifold solid");
  EXPECT_EQ(name(spheres_on_one_edge()), "r-set");
  EXPECT_EQ(name(touching_spheres()), "r-set with 2 isolated vertices on faces");
  EXPECT_EQ(name(two_cells()), "cell decomposition");
  EXPECT_EQ(name(klein_bottle()), "cell decomposition");
  EXPECT_EQ(name(disk_wire_and_point()),
            "cell decomposition with 1 dangling edge, 1 isolated vertex in a region");
}

TEST(Traits, CountWhatIsNoClosedSurface) {
  EXPECT_EQ(traits_of(cylinder()), Traits{});
  EXPECT_EQ(traits_of(two_cells()), Traits{.nonmanifold_edges = 1});
  EXPECT_EQ(traits_of(moebius_strip()), (Traits{.boundary_edges = 5, .orientable = false}));
  EXPECT_EQ(traits_of(disk_wire_and_point()), (Traits{1, 1, 0, 1, 1}));
}

TEST(Domains, SayWhatDoesNotFit) {
  for (const Domain domain : all_domains) EXPECT_EQ(obstacle(domain, tetrahedron()), "fits");
  EXPECT_EQ(obstacle(Domain::manifold, spheres_on_one_edge()), "an edge has 4 blades (e0)");
  EXPECT_EQ(obstacle(Domain::manifold, klein_bottle()),
            "two neighbouring faces run the same way along an edge (e1)");
  EXPECT_EQ(obstacle(Domain::manifold, sketch(1, {}, {})), "a vertex is on nothing (v0)");
  EXPECT_EQ(obstacle(Domain::r_set, spheres_on_one_edge()), "fits");
  EXPECT_EQ(obstacle(Domain::r_set, two_cells()), "an edge has 3 blades (e0)");
  const Snapshot inside_out = sketch(1, {}, {{1, 0, {ring(0)}}});
  EXPECT_EQ(obstacle(Domain::manifold, inside_out), "fits");
  EXPECT_EQ(obstacle(Domain::r_set, inside_out), "the back of a face touches empty space (f0)");
  EXPECT_EQ(obstacle(Domain::polygons, cylinder()), "a face has holes (f0)");
  EXPECT_EQ(obstacle(Domain::polygons, sphere()), "a face has no edges (f0)");
  EXPECT_EQ(obstacle(Domain::polygons, torus()), "an edge of a face is a self-loop (e0)");
  EXPECT_EQ(obstacle(Domain::triangles, moebius_strip()), "fits");
  EXPECT_EQ(obstacle(Domain::triangles, spheres_on_one_edge()), "a face has 2 edges (f0)");
}

}  // namespace
}  // namespace brepbench::sketches
