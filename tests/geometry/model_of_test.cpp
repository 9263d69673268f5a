#include <brepbench/models/generators/generators.hpp>
#include <brepbench/operators/model/snapshot/canonical.hpp>
#include <brepbench/operators/model/snapshot/traits.hpp>

#include <gtest/gtest.h>

#include "meshes.hpp"

namespace brepbench::models {
namespace {

/// A U whose notch opens toward y. It is 3 wide and 3 deep.
const std::vector<Point> letter_u{{0, 0, 0}, {3, 0, 0}, {3, 3, 0}, {2, 3, 0},
                                  {2, 1, 0}, {1, 1, 0}, {1, 3, 0}, {0, 3, 0}};

Region region_of_wire_to(const Model& model, std::uint32_t tip) {
  for (const auto& edge : model.snapshot.edges) {
    if (edge.ends[1] == Vertex{tip}) return edge.region;
  }
  return {};
}

TEST(Connectivity, DropsShortFacesAndKeepsOnlyFreeSegmentsAsWires) {
  Mesh mesh{.points = {{0, 0, 0}, {1, 0, 0}, {0, 1, 0}, {5, 5, 5}, {9, 9, 9}}};
  mesh.polygons.push_back({0, 1, 1, 0});
  mesh.polygons.push_back({0, 0, 1, 2, 2, 0});
  mesh.polygons.close_list();
  mesh.lines.push_back({0, 1, 3, 3, 1});
  const Model model = model_of(mesh);
  EXPECT_EQ(faults_of(model.snapshot), "");
  EXPECT_EQ(model.mending.dropped_faces, 2U);
  EXPECT_EQ(to_string(counts_of(model.snapshot)), "V=5 E=4 F=1 L=0 S=2 C=0 R=0");
  EXPECT_EQ(faults_of(model_of({}).snapshot), "");
}

TEST(Orientation, TurnsTheMinorityAndNamesAnEdge) {
  Mesh mesh = generate_mesh("sheet:18");
  std::ranges::reverse(mesh.polygons[0]);
  std::ranges::reverse(mesh.polygons[7]);
  const Model model = model_of(mesh);
  EXPECT_EQ(model.mending.turned_faces, (std::vector{Face{0}, Face{7}}));
  EXPECT_TRUE(model.mending.miswound_edge);
  EXPECT_EQ(model.snapshot, canonical(model.snapshot));
}

TEST(Orientation, TurnsSolidsOutwardAndCavitiesInward) {
  const Model model = Sketch().cube({9, 9, 9}, -9).cube({1, 1, 1}, 1).model();
  EXPECT_EQ(faults_of(model.snapshot, Domain::r_set), "");
  EXPECT_EQ(model.mending.turned_faces.size(), 12U);
  EXPECT_FALSE(model.mending.miswound_edge);
}

TEST(Orientation, LeavesAMoebiusBandAsItIs) {
  Mesh mesh{.points = {{0, 0, 0}, {1, 0, 0}, {0, 1, 0}, {0, 0, 1}, {1, 1, 1}}};
  for (std::uint32_t at = 0; at < 5; ++at)
    mesh.polygons.push_back({at, (at + 1) % 5, (at + 2) % 5});
  const Model model = model_of(mesh);
  EXPECT_EQ(faults_of(model.snapshot), "");
  EXPECT_FALSE(traits_of(model.snapshot).orientable);
  EXPECT_TRUE(model.mending.turned_faces.empty());
}

TEST(Orientation, LoadsAProjectivePlaneWholeButNotAsEmbeddable) {
  Mesh mesh{.points = {{0, 0, 0}, {1, 0, 0}, {0, 1, 0}, {0, 0, 1}, {1, 1, 1}, {3, 2, 5}}};
  for (std::uint32_t at = 0; at < 5; ++at) {
    mesh.polygons.push_back({at, (at + 1) % 5, (at + 2) % 5});
    mesh.polygons.push_back({at, (at + 2) % 5, 5});
  }
  const Model model = model_of(mesh);
  EXPECT_EQ(model.snapshot.faces.size(), 10U);
  EXPECT_FALSE(check_loadable(model.snapshot));
  EXPECT_TRUE(why_not_embeddable(model.snapshot));
}

TEST(Touching, SolidsAtAFaceAnEdgeOrAVertexFormAnRSetAsTheyAreWound) {
  for (const Point offset : {Point{1, 0, 0}, Point{1, 1, 0}, Point{1, 1, 1}}) {
    const Model model = Sketch().cube({}, 1).cube(offset, 1).model();
    EXPECT_EQ(faults_of(model.snapshot, Domain::r_set), "");
    EXPECT_TRUE(model.mending.turned_faces.empty());
    EXPECT_NE(behind(model, 0), behind(model, 6));
    EXPECT_EQ(in_front_of(model, 6), unbounded_region);
  }
}

TEST(Touching, ACavityAtAVertexOrAnEdgeOpensIntoTheSolid) {
  for (const Point second : {Point{2, 1, 1}, Point{9, 0, 0}}) {
    const Model model = Sketch().cube({}, 9).tetrahedron({}, second, {1, 2, 1}, {1, 1, 2}).model();
    EXPECT_EQ(faults_of(model.snapshot, Domain::r_set), "");
    EXPECT_EQ(behind(model, 6), behind(model, 0));
    EXPECT_EQ(model.mending.turned_faces.size(), 4U);
  }
}

TEST(Touching, ConesOnOneVertexNestInEachOther) {
  Sketch sketch;
  for (const double depth : {1, 2, 3, 4}) {
    const double reach = 100 / (depth * depth * depth);
    const double off_axis = depth * reach / 10;
    sketch.tetrahedron({}, {reach, off_axis, off_axis}, {off_axis, reach, off_axis},
                       {off_axis, off_axis, reach});
  }
  const Model model = sketch.tetrahedron({}, {-1, 0, 0}, {0, 0, -1}, {0, -1, 0}).model();
  EXPECT_EQ(faults_of(model.snapshot, Domain::r_set), "");
  EXPECT_EQ(model.snapshot.shared_corners.size(), 4U);
  EXPECT_EQ(behind(model, 4), behind(model, 0));
  EXPECT_EQ(in_front_of(model, 8), in_front_of(model, 4));
  EXPECT_EQ(behind(model, 12), behind(model, 8));
  EXPECT_EQ(in_front_of(model, 16), unbounded_region);
}

TEST(NonConvexFaces, WiresAtAReflexVertexLieInsideOrOutside) {
  Sketch sketch;
  sketch.extrusion(letter_u, {0, 0, 1});
  sketch.wire({1, 1, 0}, {0.5, 0.5, 0.5})
      .wire({1, 1, 0}, {1.5, 1.5, 0.5})
      .wire({1, 1, 0}, {0.5, 0.5, -1});
  const Model model = sketch.model();
  EXPECT_EQ(faults_of(model.snapshot), "");
  EXPECT_EQ(region_of_wire_to(model, 16), behind(model, 0));
  EXPECT_EQ(region_of_wire_to(model, 17), unbounded_region);
  EXPECT_EQ(region_of_wire_to(model, 18), unbounded_region);
}

TEST(NonConvexFaces, AnInnerWallPartsTwoCellsAndTheNotchIsOutside) {
  std::vector<Point> upper = letter_u;
  for (Point& corner : upper) corner.z = 1;
  Sketch sketch;
  sketch.extrusion(letter_u, {0, 0, 1}).extrusion(upper, {0, 0, 1});
  sketch.lone({0.5, 2, 0.5}).lone({2.5, 2, 1.5}).lone({1.5, 2, 0.5});
  const Model model = model_of(without_faces(sketch.mesh(), {10}));
  EXPECT_EQ(faults_of(model.snapshot), "");
  EXPECT_EQ(model.snapshot.vertices[24].region, behind(model, 9));
  EXPECT_EQ(model.snapshot.vertices[25].region, in_front_of(model, 9));
  EXPECT_EQ(model.snapshot.vertices[26].region, unbounded_region);
  EXPECT_EQ(in_front_of(model, 5), unbounded_region);
}

TEST(Nesting, FollowsTheSurfacesNotTheirBoxes) {
  Mesh mesh = generate_mesh("tri-torus:200");
  mesh.points.insert(mesh.points.end(), {{0, 0, 0}, {2, 0, 0}, {0, 2, 0}, {0, 2, 0.1}});
  mesh.lines.push_back({102, 103});
  const Model model = model_of(mesh);
  EXPECT_EQ(model.snapshot.vertices[100].region, unbounded_region);
  EXPECT_EQ(model.snapshot.vertices[101].region, behind(model, 0));
  EXPECT_EQ(region_of_wire_to(model, 103), behind(model, 0));
}

TEST(Nesting, PlacesPartsWhoseVerticesAllLieOnAnotherSurface) {
  const Model inscribed =
      Sketch().cube({}, 1).apart().tetrahedron({}, {1, 1, 0}, {0, 1, 1}, {1, 0, 1}).model();
  EXPECT_EQ(behind(inscribed, 6), behind(inscribed, 0));

  const Model plugged = Sketch().extrusion(letter_u, {0, 0, 1}).apart().cube({1, 1, 0}, 1).model();
  EXPECT_EQ(in_front_of(plugged, 10), unbounded_region);

  const Model filled = Sketch().cube({}, 3).cube({1, 1, 1}, 1).apart().cube({2, 2, 2}, -1).model();
  EXPECT_EQ(in_front_of(filled, 6), in_front_of(filled, 12));
  EXPECT_TRUE(filled.mending.turned_faces.empty());
}

TEST(Nesting, TakesASolidThatSticksOutForNoCavity) {
  Sketch sketch;
  sketch.extrusion(letter_u, {0, 0, 1});
  const Model model =
      sketch.tetrahedron({0.5, 0.5, 0.2}, {2.5, 0.5, 0.2}, {1.5, 2, 0.2}, {1.5, 0.5, 0.8}).model();
  EXPECT_EQ(in_front_of(model, 10), unbounded_region);
  EXPECT_TRUE(model.mending.turned_faces.empty());
}

TEST(Nesting, WorksAtAnyScale) {
  for (const double scale : {1e-300, 1e-12, 1e40, 1e307}) {
    Mesh mesh = Sketch().cube({}, 4).cube({4, 4, 0}, 4).cube({2, 2, 2}, -1).mesh();
    for (Point& point : mesh.points) point = scale * point;
    const Model model = model_of(mesh);
    EXPECT_EQ(faults_of(model.snapshot, Domain::r_set), "") << scale;
    EXPECT_EQ(behind(model, 12), behind(model, 0)) << scale;
  }
}

TEST(Ties, CopiesOfFacesStackTheSameWayAtEveryEdge) {
  std::mt19937 random(1);
  for (int trial = 0; trial < 60; ++trial) {
    Mesh mesh = generate_mesh(trial % 2 == 0 ? "cells:2" : "tets:1");
    const std::int64_t cells = counts_of(model_of(mesh).snapshot).bounded_regions;
    for (Point& point : mesh.points) point.z += 0.01 * static_cast<double>(random() % 10);
    for (int copy = 0; copy < trial; ++copy) {
      const auto original = mesh.polygons[random() % mesh.polygons.size()];
      std::vector<std::uint32_t> polygon(original.begin(), original.end());
      if (random() % 2 == 0) std::ranges::reverse(polygon);
      mesh.polygons.push_back(polygon);
    }
    const Model model = model_of(with_faces_shuffled(mesh, random));
    ASSERT_EQ(faults_of(model.snapshot), "") << trial;
    ASSERT_EQ(counts_of(model.snapshot).bounded_regions, cells + trial);
  }
}

TEST(Ties, WallsSplitAlongDifferentDiagonalsDoNotInterleave) {
  const Point a{0, 0, 1};
  const Point b{1, 0, 1};
  const Point c{1, 1, 1};
  const Point d{0, 1, 1};
  Sketch sketch;
  sketch.cube({}, 1).cube(a, 1).face({a, b, c}).face({a, b, d}).face({b, c, d}).face({a, c, d});
  std::mt19937 random(1);
  for (int trial = 0; trial < 20; ++trial) {
    const Model model = model_of(with_faces_shuffled(without_faces(sketch.mesh(), {5, 6}), random));
    ASSERT_EQ(faults_of(model.snapshot, Domain::r_set), "");
    ASSERT_EQ(counts_of(model.snapshot).bounded_regions, 3);
  }
}

// Any part of a complex in space lies in space too, so that a wrong radial order, corner or outer
// shell shows as a broken invariant or as two regions where the Betti numbers allow one.
TEST(RandomModels, PartsOfATetrahedralMeshKeepEveryInvariant) {
  std::mt19937 random(1);
  for (int trial = 0; trial < 300; ++trial) {
    Mesh mesh = generate_mesh(trial % 3 == 0 ? "cells:3" : "tets:2");
    std::vector<std::size_t> removed;
    for (std::size_t face = 0; face < mesh.polygons.size(); ++face) {
      const auto polygon = mesh.polygons[face];
      if (random() % 8 == 0) mesh.lines.push_back(polygon.first(2));
      if (random() % 2 == 0) std::ranges::reverse(polygon);
      if (random() % 10 <= trial % 10U) removed.push_back(face);
    }
    const Model model = model_of(without_faces(mesh, removed));
    ASSERT_EQ(faults_of(model.snapshot), "") << trial;
    ASSERT_EQ(model.snapshot, canonical(model.snapshot)) << trial;
  }
}

TEST(RandomModels, CubesThatTouchAnyhowFormAnRSet) {
  std::mt19937 random(1);
  for (int trial = 0; trial < 100; ++trial) {
    Sketch sketch;
    for (const Point& at : generate_mesh("cells:2").points) {
      if (random() % 3 == 0) sketch.cube(at, 1);
    }
    const Model model = model_of(with_faces_shuffled(sketch.mesh(), random));
    ASSERT_EQ(faults_of(model.snapshot, Domain::r_set), "") << trial;
    ASSERT_TRUE(model.mending.turned_faces.empty()) << trial;
  }
}

TEST(RandomModels, CrossingSoupsLoadWithCountsThatNoShuffleChanges) {
  std::mt19937 random(1);
  const auto below = [&](unsigned limit) { return static_cast<std::uint32_t>(random() % limit); };
  for (unsigned trial = 0; trial < 400; ++trial) {
    Mesh mesh;
    const unsigned grain = trial % 2 == 0 ? 3 : 1000;
    const unsigned size = 5 + trial % 9;
    for (unsigned at = 0; at < size; ++at) {
      mesh.points.push_back({1.0 * below(grain), 1.0 * below(grain), 1.0 * below(grain)});
    }
    for (unsigned face = 0; face < trial % 40; ++face) {
      for (unsigned at = below(4) / 3 + 3; at > 0; --at) mesh.polygons.items.push_back(below(size));
      mesh.polygons.close_list();
    }
    mesh.lines.push_back({below(size), below(size)});
    const Model model = model_of(mesh);
    const Model shuffled = model_of(with_faces_shuffled(mesh, random));
    ASSERT_FALSE(check_loadable(model.snapshot)) << trial;
    ASSERT_EQ(to_string(counts_of(model.snapshot)), to_string(counts_of(shuffled.snapshot)))
        << trial;
  }
}

TEST(Embed, PlacesCurvedFacesByTheirTessellation) {
  // Two spheres, each one face with a ring, and a wire from the large one's vertex to its inside.
  Model model;
  Snapshot& snapshot = model.snapshot;
  for (const double size : {1, 9}) {
    const Mesh cube = Sketch().cube({-size / 2, -size / 2, -size / 2}, size).mesh();
    for (std::size_t face = 0; face < cube.polygons.size(); ++face) {
      const auto at = [&](std::size_t corner) { return cube.points[cube.polygons[face][corner]]; };
      model.tessellation.faces.items.push_back({at(0), at(1), at(2)});
      model.tessellation.faces.items.push_back({at(0), at(2), at(3)});
    }
    model.tessellation.faces.close_list();
    const std::size_t number = model.points.size();
    model.points.push_back(cube.points[0]);
    snapshot.faces.push_back({.first_loop = Loop{number}});
    snapshot.loops.push_back({Face{number}, Vertex{number}});
    snapshot.loop_blades.close_list();
  }
  model.points.push_back({2, 2, 2});
  snapshot.vertices.resize(3);
  snapshot.edges.push_back({.ends = {Vertex{1}, Vertex{2}}});
  snapshot.radial.close_list();

  embed(model);
  EXPECT_EQ(faults_of(snapshot), "");
  EXPECT_EQ(behind(model, 0), behind(model, 1));
  EXPECT_EQ(snapshot.edges[0].region, behind(model, 1));
  EXPECT_EQ(model.mending.turned_faces, std::vector{Face{0}});
}

}  // namespace
}  // namespace brepbench::models
