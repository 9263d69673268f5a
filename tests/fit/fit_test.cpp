#include <brepbench/models/generators/generators.hpp>
#include <brepbench/models/geometry/model_of.hpp>
#include <brepbench/operators/model/input_error.hpp>
#include <brepbench/operators/model/snapshot/counts.hpp>
#include <brepbench/operators/model/snapshot/traits.hpp>

#include <gtest/gtest.h>

#include "garment.hpp"

namespace brepbench::fit {
namespace {

constexpr Settings three_levels{.levels = 3};

Fitted dress_on(const Body& body) {
  VoxelGrid grid(body, dress().clearance);
  return fit(dress(), body, &grid, loaded_templates_of(dress()).at(0), three_levels);
}

/// By another method than the voxels.
std::size_t free_vertices_inside(const Fitted& fitted, const Body& body) {
  models::Volume volume(body.skin);
  std::size_t count = 0;
  for (std::size_t at = 0; at < fitted.mesh.points.size(); ++at) {
    if (fitted.is_free[at] && volume.locate(fitted.mesh.points[at]) != models::Location::outside)
      ++count;
  }
  return count;
}

TEST(Fit, KeepsTheTopologyAndTheSeamOfThePocket) {
  const Snapshot& coarse = dress().model.snapshot;
  const Snapshot fine = models::model_of(dress_on(stout()).mesh).snapshot;
  EXPECT_EQ(fine.faces.size(), 64 * coarse.faces.size());
  EXPECT_EQ(traits_of(coarse).nonmanifold_edges, 3U);
  EXPECT_EQ(traits_of(fine).nonmanifold_edges, 8 * 3U);
  EXPECT_EQ(traits_of(fine).wire_edges, 8 * 4U);
  EXPECT_EQ(counts_of(fine).cycles, counts_of(coarse).cycles);
}

TEST(Fit, GivesBackTheDesignOnItsOwnBody) {
  const Placement placement = place(dress(), slim());
  EXPECT_LT(greatest_distance(placement.nodes, dress().model.points), 1e-12);
  for (const auto& [edge, profile] : dress().profiles) {
    EXPECT_LT(greatest_distance(placement.profiles.at(edge).points(), profile.points()), 1e-12);
  }
}

TEST(Fit, InterpolatesNodesAndProfilesOnBothBodies) {
  for (const Body* body : {&slim(), &stout()}) {
    const Placement placement = place(dress(), *body);
    const Fitted fitted = dress_on(*body);
    const std::span points = fitted.mesh.points;
    EXPECT_EQ(greatest_distance(points.first(placement.nodes.size()), placement.nodes), 0);
    ASSERT_EQ(placement.profiles.size(), 13U);
    for (const auto& entry : placement.profiles) {
      const Curve& profile = entry.second;
      const auto is_on_profile = [&](Point point) {
        return length(profile.at(profile.nearest(point)) - point) < 1e-12;
      };
      EXPECT_EQ(std::ranges::count_if(points, is_on_profile), 9);
    }
  }
  EXPECT_GT(greatest_distance(place(dress(), slim()).nodes, place(dress(), stout()).nodes), 0.1);
}

TEST(Fit, LeavesNoFreeVertexInsideEitherBody) {
  for (const Body* body : {&slim(), &stout()}) {
    const Fitted fitted = dress_on(*body);
    EXPECT_EQ(free_vertices_inside(fitted, *body), 0U);
    for (std::size_t at = 0; at < fitted.mesh.points.size(); at += 7) {
      if (!fitted.is_free[at]) continue;
      const auto away = [&](const Triangle& t) { return distance(fitted.mesh.points[at], t); };
      ASSERT_GE(away(std::ranges::min(body->skin, {}, away)), dress().clearance - 1e-12);
    }
    const Fitted careless =
        fit(dress(), *body, nullptr, loaded_templates_of(dress()).at(0), three_levels);
    EXPECT_GT(free_vertices_inside(careless, *body), 0U);
  }
}

TEST(Fit, TurnsWithTheBody) {
  const Point axis = models::unit({1, 2, 3});
  const auto turned = [&](Point p) {
    return std::cos(2) * p + std::sin(2) * cross(axis, p) + (1 - std::cos(2)) * dot(axis, p) * axis;
  };
  const auto moved = [&](Point point) { return turned(point) + Point{5, -1, 2}; };
  Body body = stout();
  for (Triangle& triangle : body.skin) std::ranges::transform(triangle, triangle.begin(), moved);
  for (auto& [name, frame] : body.features) {
    frame = {moved(frame.origin), turned(frame.normal), turned(frame.first), turned(frame.second)};
  }
  std::vector<Point> expected = dress_on(stout()).mesh.points;
  std::ranges::transform(expected, expected.begin(), moved);
  EXPECT_LT(greatest_distance(dress_on(body).mesh.points, expected), 1e-9);
}

TEST(Fit, IsTheSameInEveryStructure) {
  VoxelGrid grid(stout(), 0.004);
  for (const FeatureTemplate& design :
       {dress(), template_of(models::generate("tri-torus:18"), slim()),
        template_of(models::generate("mixed:16"), slim())}) {
    std::optional<models::Mesh> first;
    for (const LoadedTemplate& loaded : loaded_templates_of(design)) {
      const models::Mesh mesh = fit(design, stout(), &grid, loaded, {.levels = 2}).mesh;
      if (!first) first = mesh;
      EXPECT_EQ(mesh.polygons, first->polygons);
      EXPECT_EQ(mesh.lines, first->lines);
      EXPECT_LT(greatest_distance(mesh.points, first->points), 1e-9);
    }
    EXPECT_TRUE(first);
  }
}

// On an octahedron, symmetry leaves one unknown: the radius r of the new vertices. The second-order
// umbrella vanishes there if r - sqrt(2) = 4 ((sqrt(2) + 2 r) / 6 - r).
TEST(Fit, SolvesTheUmbrellaEquationAndHoldsJoints) {
  FeatureTemplate design = template_of(models::generate("nested:1"), slim());
  const auto radius = [&] {
    return length(fit(design, slim(), nullptr, loaded_templates_of(design).at(0), {1, 200})
                      .mesh.points.back());
  };
  EXPECT_NEAR(radius(), 5 * std::sqrt(2) / 11, 1e-9);
  design.surfaces = {0, 1, 2, 3, 4, 5, 6, 7};
  EXPECT_NEAR(radius(), std::sqrt(2) / 2, 1e-9);
}

TEST(Fit, FairsACoarseTorusTowardTheRoundOne) {
  const FeatureTemplate design = template_of(models::generate("tri-torus:128"), slim());
  const auto error_after = [&](std::uint32_t iterations) {
    double error = 0;
    const Fitted fitted =
        fit(design, slim(), nullptr, loaded_templates_of(design).at(0), {2, iterations});
    for (const auto& [x, y, z] : fitted.mesh.points) {
      error = std::max(error, std::abs(std::hypot(std::hypot(x, y) - 2, z) - 1));
    }
    return error;
  };
  EXPECT_LT(error_after(40), error_after(0) / 4);
}

TEST(Fit, RefusesMoreLevelsThanTheSizeLimitAllows) {
  EXPECT_THROW(fit(dress(), slim(), nullptr, loaded_templates_of(dress()).at(0), {.levels = 40}),
               InputError);
}

}  // namespace
}  // namespace brepbench::fit
