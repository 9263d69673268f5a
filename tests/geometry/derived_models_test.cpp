#include <brepbench/models/generators/generators.hpp>
#include <brepbench/models/geometry/capping.hpp>
#include <brepbench/models/geometry/conversion.hpp>
#include <brepbench/models/geometry/reordering.hpp>
#include <brepbench/operators/model/input_error.hpp>
#include <brepbench/operators/model/snapshot/canonical.hpp>
#include <brepbench/operators/model/snapshot/traits.hpp>

#include <gmock/gmock.h>

#include "meshes.hpp"

namespace brepbench::models {
namespace {

using testing::HasSubstr;

TEST(Capping, ClosesEachHoleAndFindsWhatIsNowInside) {
  const Model open = model_of(without_faces(Sketch().cube({}, 2).lone({1, 1, 1}).mesh(), {0, 5}));
  EXPECT_EQ(open.snapshot.vertices[8].region, unbounded_region);
  const Model model = capped(open);
  EXPECT_EQ(faults_of(model.snapshot), "");
  EXPECT_EQ(model.mending.caps, 2U);
  EXPECT_TRUE(model.mending.turned_faces.empty());
  EXPECT_EQ(model.snapshot.vertices[8].region, behind(model, 0));
  EXPECT_EQ(capped(model).snapshot, model.snapshot);
}

TEST(Capping, GivesHolesThatTouchAFaceEach) {
  const Model open = model_of(without_faces(generate_mesh("tri-torus:200"), {0, 2, 22}));
  ASSERT_EQ(traits_of(open.snapshot).nonmanifold_vertices, 1U);
  const Model model = capped(open);
  EXPECT_EQ(faults_of(model.snapshot, Domain::polygons), "");
  EXPECT_EQ(model.mending.caps, 3U);
}

TEST(Capping, ClosesAFlatSheetAndLeavesAFinOpen) {
  EXPECT_EQ(faults_of(capped(generate("sheet:18")).snapshot, Domain::polygons), "");
  const Model finned = Sketch().cube({}, 1).face({{}, {1, 0, 0}, {0, -1, -1}}).model();
  EXPECT_EQ(capped(finned).snapshot, finned.snapshot);
}

TEST(Capping, NeedsPoints) {
  Model model = generate("sheet:2");
  model.points.clear();
  EXPECT_THROW(capped(model), InputError);
}

const Plugin full_target{.domain = Domain::complex, .stores_corners = true};

Model without_corners(Model model) {
  drop_corners(model.snapshot);
  return model;
}
Model without_regions(Model model) {
  drop_regions(model.snapshot);
  return without_corners(std::move(model));
}
Model without_points(Model model) {
  model.points.clear();
  return model;
}

TEST(Conversion, DropsWhatTheTargetLacksAndRefusesOutsideItsDomain) {
  const Model model = generate("cones:3");
  EXPECT_EQ(convert(model, full_target).snapshot, model.snapshot);
  EXPECT_EQ(convert(model, {.domain = Domain::complex}).snapshot, without_corners(model).snapshot);
  EXPECT_EQ(convert(model, {.domain = Domain::triangles}).snapshot,
            without_regions(model).snapshot);
  const Conversion refused = convert(model, {.domain = Domain::manifold});
  EXPECT_FALSE(refused);
  EXPECT_THAT(refused.reason, HasSubstr("v0"));
}

TEST(Conversion, DerivesCornersAndRegionsThatAreUnique) {
  for (const char* spec : {"cones:5", "mixed:24"}) {
    const Model model = generate(spec);
    EXPECT_EQ(convert(without_points(without_corners(model)), full_target).snapshot,
              model.snapshot);
  }
  for (const char* spec : {"wireframe:54", "book:4", "prism:5"}) {
    const Model model = generate(spec);
    EXPECT_EQ(convert(without_points(without_regions(model)), full_target).snapshot,
              model.snapshot);
  }
}

TEST(Conversion, LetsPointsDecideAndRefusesWithoutThem) {
  // A wire at the centre of a flat fan lies above it or below, in one and the same region.
  Mesh mesh = generate_mesh("sheet:8");
  mesh.points.push_back({1, 1, -1});
  mesh.lines.push_back({4, 9});
  const Model pinned = model_of(mesh);
  EXPECT_EQ(convert(without_corners(pinned), full_target).snapshot, pinned.snapshot);
  EXPECT_THAT(convert(without_points(without_corners(pinned)), full_target).reason,
              HasSubstr("(v4)"));

  const Model nested = generate("nested:3");
  EXPECT_EQ(convert(without_regions(nested), full_target).snapshot, nested.snapshot);
  EXPECT_THAT(convert(without_points(without_regions(nested)), full_target).reason,
              HasSubstr("(f0)"));
}

/// The mean difference between the numbers of an edge's ends.
double spread_of(const Model& model) {
  double sum = 0;
  for (const auto& edge : model.snapshot.edges) {
    sum += std::abs(1.0 * edge.ends[0].index() - edge.ends[1].index());
  }
  return sum / static_cast<double>(model.snapshot.edges.size());
}

TEST(Reordering, KeepsTheModelAndItsPoints) {
  for (const char* spec : {"mixed:40", "cones:9", "cells:2"}) {
    const Model model = generate(spec);
    EXPECT_EQ(reordered(model, Order::given).snapshot, model.snapshot);
    for (const Order order : {Order::shuffled, Order::sorted}) {
      const Model other = reordered(model, order);
      EXPECT_EQ(faults_of(other.snapshot), "") << spec;
      EXPECT_EQ(counts_of(other.snapshot), counts_of(model.snapshot)) << spec;
      EXPECT_EQ(convert(without_regions(other), full_target).snapshot, other.snapshot) << spec;
    }
  }
}

TEST(Reordering, ShufflesBySeedAndSortsForLocality) {
  const Model model = generate("tri-torus:2000");
  const Model shuffled = reordered(model, Order::shuffled, 7);
  EXPECT_EQ(shuffled.snapshot, reordered(model, Order::shuffled, 7).snapshot);
  EXPECT_NE(shuffled.snapshot, reordered(model, Order::shuffled, 8).snapshot);
  EXPECT_LT(4 * spread_of(reordered(shuffled, Order::sorted)), spread_of(shuffled));
  EXPECT_EQ(order_named("sorted"), Order::sorted);
  EXPECT_FALSE(order_named("random"));
}

}  // namespace
}  // namespace brepbench::models
