// Eastman and Weiler's procedures, on every structure.
#include <brepbench/models/geometry/model_of.hpp>
#include <brepbench/models/save_model.hpp>
#include <brepbench/operators/checking/checked/checked_model.hpp>
#include <brepbench/operators/generic/procedures/placement.hpp>
#include <brepbench/operators/generic/procedures/sweeps.hpp>

#include <gmock/gmock.h>

#include <map>
#include <random>

namespace brepbench {
namespace {

CheckedModel empty_model() {
  return CheckedModel{registered_plugins(), {.limits = Limits::set_aside}};
}

std::string counts_in(const CheckedModel& model) { return to_string(model.counts()); }

TEST(Solids, TheCubeTakesSevenStrutsAndFiveFaceSplits) {
  CheckedModel model = empty_model();
  ASSERT_TRUE(make_prism(model, 4));
  std::map<std::string_view, int> calls;
  for (const Operator& op : model.history()) ++calls[info_of(op).acronym];
  EXPECT_EQ(calls, (std::map<std::string_view, int>{{"MVFS", 1}, {"MEV", 7}, {"MEF", 5}}));
  EXPECT_EQ(counts_in(model), "V=8 E=12 F=6 L=0 S=1 C=0 R=1");
  for (const Loop loop : model.names().loops) EXPECT_EQ(model.blades(loop).size(), 4U);
  model.check_all();
}

TEST(Solids, PyramidsAreTrianglesOnABase) {
  CheckedModel model = empty_model();
  const Solid pyramid = *make_pyramid(model, 5);
  ASSERT_TRUE(make_tetrahedron(model, Region{1}));
  EXPECT_EQ(counts_in(model), "V=10 E=16 F=10 L=0 S=2 C=0 R=2");
  EXPECT_EQ(model.spokes(model.start(pyramid.top)).size(), 5U);
  for (const Loop loop : model.names().loops) {
    EXPECT_EQ(model.blades(loop).size(), loop == model.loop(pyramid.bottom) ? 5U : 3U);
  }
  EXPECT_EQ(make_prism(model, 2).refusal().cause, Cause::bad_value);
  EXPECT_EQ(kill_body(model, Vertex{0}).refusal().cause, Cause::region_not_empty);
}

TEST(Placement, TurnsFromAnEdgeAsSeenFromTheFront) {
  CheckedModel model = empty_model();
  const Blade blade = make_prism(model, 4)->top;
  const Site site{model.start(blade), model.edge(blade)};
  EXPECT_EQ(*fan_at(model, site), Fan{blade});
  const Fan right = *fan_at(model, {site.vertex, site.edge, Turn::clockwise});
  EXPECT_EQ(model.vertex(right), site.vertex);
  EXPECT_EQ(model.loop(right), model.loop(model.radial_next(blade)));
  EXPECT_EQ(fan_at(model, {site.vertex}).refusal().cause, Cause::vertex_in_use);
}

// The example in docs/operators.md.
TEST(Placement, ACubeGetsAnInnerWallInAFewLines) {
  CheckedModel model{registered_plugins(), {.limits = Limits::set_aside}};
  const Solid cube = *make_prism(model, 4);
  const Blade low = make_edge(model, cube.bottom, model.next(model.next(cube.bottom)))->blade;
  const Blade high = make_edge(model, cube.top, model.next(model.next(cube.top)))->blade;
  const std::array corners{model.start(low), model.finish(low), model.finish(high),
                           model.start(high)};
  const Made wall = *model.perform(SpanCycle{*cycle_through(model, corners, Region{1})});
  EXPECT_EQ(wall.region, Region{2});
  EXPECT_EQ(counts_in(model), "V=8 E=14 F=9 L=0 S=1 C=0 R=2");
  const Nook inside = *corner_in(model, corners[0], wall.region);
  EXPECT_EQ(model.region(Part{model.perform(ExtendWire{inside})->edge}), wall.region);
  EXPECT_EQ(corner_in(model, corners[0], Region{3}).refusal().cause, Cause::different_regions);
}

TEST(EdgeProcedures, AnEdgeJoinsTwoBodiesAndItsKillPartsThem) {
  CheckedModel model = empty_model();
  const Solid first = *make_prism(model, 3);
  const Solid second = *make_prism(model, 3);
  const std::string apart = counts_in(model);
  EXPECT_EQ(make_edge(model, first.top, first.bottom).refusal().cause, Cause::different_faces);
  const Blade bridge = make_edge(model, first.top, second.bottom)->blade;
  EXPECT_EQ(counts_in(model), "V=12 E=19 F=9 L=0 S=1 C=0 R=1");
  ASSERT_TRUE(kill_edge_make_body(model, bridge));
  EXPECT_EQ(counts_in(model), apart);
}

TEST(Gluing, JoinsTwoBodiesOrMakesAHandleAndUngluingTakesEitherBack) {
  CheckedModel model = empty_model();
  const Solid lower = *make_prism(model, 4);
  const Solid upper = *make_prism(model, 4);
  const auto rim = [&](Blade blade) {
    std::vector<Blade> seam = detail::loop_from(model, blade);
    for (Blade& each : seam) each = model.radial_next(each);
    std::reverse(seam.begin(), seam.end());
    return seam;
  };
  const std::array seams{rim(lower.top), rim(upper.top)};
  ASSERT_TRUE(glue(model, lower.top, upper.bottom));
  EXPECT_EQ(counts_in(model), "V=12 E=20 F=10 L=0 S=1 C=0 R=1");
  ASSERT_TRUE(glue(model, upper.top, lower.bottom));
  EXPECT_EQ(counts_in(model), "V=8 E=16 F=8 L=0 S=1 C=2 R=1");
  EXPECT_FALSE(unglue(model, seams[1])->region);
  EXPECT_EQ(counts_in(model), "V=12 E=20 F=10 L=0 S=1 C=0 R=1");
  EXPECT_TRUE(unglue(model, seams[0])->region);
  EXPECT_EQ(counts_in(model), "V=16 E=24 F=12 L=0 S=2 C=0 R=2");
  for (const Loop loop : model.names().loops) EXPECT_EQ(model.blades(loop).size(), 4U);
}

/// The volume that the fronts face away from, by way of the polygons that a file would hold.
double swept_volume(const CheckedModel& model, const std::vector<PlacedVertex>& placed) {
  const std::vector<Vertex>& names = model.names().vertices;
  EXPECT_EQ(placed.size(), names.size());
  models::Model shaped{"sweep", model.snapshot(), std::vector<models::Point>(names.size())};
  for (const auto& [vertex, at] : placed) {
    shaped.points.at(std::find(names.begin(), names.end(), vertex) - names.begin()) = {at[0], at[1],
                                                                                       at[2]};
  }
  const models::Mesh mesh = models::mesh_of(shaped);
  double volume = 0;
  for (std::size_t face = 0; face < mesh.polygons.size(); ++face) {
    const auto corner = [&](std::size_t at) { return mesh.points[mesh.polygons[face][at]]; };
    for (std::size_t at = 2; at < mesh.polygons[face].size(); ++at) {
      volume += dot(corner(0), cross(corner(at - 1), corner(at))) / 6;
    }
  }
  return volume;
}

// With four sides, a section of radius r is a square of area 2 r r.
TEST(Sweeps, EncloseTheRightVolumeWhicheverWayTheProfileRuns) {
  std::vector<ProfilePoint> cup{{0, 0}, {3, 0}, {3, 4}, {2, 4}, {2, 3}, {0, 1.5}};
  std::vector<ProfilePoint> ring{{2, 0}, {3, 0}, {3, 1}, {2, 1}};
  for (int way = 0; way < 2; ++way) {
    CheckedModel model = empty_model();
    EXPECT_NEAR(swept_volume(model, *sweep_polyline(model, cup, 4)), 18 * 4 - 8 - 8 * 1.5 / 3,
                1e-9);
    EXPECT_EQ(counts_in(model), "V=17 E=32 F=17 L=0 S=1 C=0 R=1");
    model = empty_model();
    EXPECT_NEAR(swept_volume(model, *sweep_lamina(model, ring, 4)), 18 - 8, 1e-9);
    EXPECT_EQ(counts_in(model), "V=16 E=32 F=16 L=0 S=1 C=2 R=1");
    std::reverse(cup.begin(), cup.end());
    std::reverse(ring.begin(), ring.end());
  }
  CheckedModel model;
  EXPECT_FALSE(sweep_polyline(model, ring, 4));
  EXPECT_FALSE(sweep_lamina(model, cup, 4));
  EXPECT_FALSE(sweep_lamina(model, ring, 2));
  EXPECT_EQ(model.depth(), 0U);
}

/// Random procedures on whatever the earlier ones have left.
class Modeller {
 public:
  static constexpr int kinds = 10;

  explicit Modeller(std::uint32_t seed) : random_(seed) {}

  /// Whether it was carried out.
  bool attempt(int kind) {
    const Counts before = model.counts();
    const std::size_t depth = model.depth();
    const bool is_done = call(model.names().blades.empty() ? 0 : kind);
    EXPECT_TRUE(is_done || model.depth() == depth) << "kind " << kind;
    for (std::uint32_t body = 0; body < model.component_count(); ++body) {
      EXPECT_TRUE(model.is_closed_manifold(body));
    }
    const Counts change = model.counts() - before;
    if (is_done && change.cycles != 0) ++handles_changed.at(kind);
    return is_done;
  }

  CheckedModel model = empty_model();
  std::array<int, kinds> handles_changed{};

 private:
  template <class H>
  H any(const std::vector<H>& all) {
    return all[random_() % all.size()];
  }
  Blade blade() { return any(model.names().blades); }
  Fan fan_in(Face face) {
    std::vector<Loop> loops = model.holes(face);
    loops.push_back(model.outer_loop(face));
    const Loop loop = any(loops);
    return model.is_ring(loop) ? Fan{loop} : Fan{any(model.blades(loop))};
  }

  /// The first cycle that a random walk closes.
  std::vector<Blade> circuit() {
    std::vector<Blade> walk{blade()};
    while (true) {
      const Vertex at = model.finish(walk.back());
      const auto earlier = std::find_if(walk.begin(), walk.end(),
                                        [&](Blade each) { return model.start(each) == at; });
      if (earlier != walk.end()) return {earlier, walk.end()};
      walk.push_back(any(model.fans(at)).blade());
    }
  }

  bool unglue_and_glue() {
    const Counts before = model.counts();
    const Result<Cut> cut = unglue(model, circuit());
    if (cut && random_() % 2 == 0) {
      EXPECT_TRUE(glue(model, cut->kept, cut->copy));
      EXPECT_EQ(model.counts(), before);
    }
    return static_cast<bool>(cut);
  }

  bool kill_one_vertex() {
    const Vertex vertex = any(model.names().vertices);
    const Counts before = model.counts();
    if (!kill_vertex(model, vertex)) return false;
    EXPECT_FALSE(model.contains(vertex));
    EXPECT_EQ(model.counts().vertices, before.vertices - 1);
    return true;
  }

  bool call(int kind) {
    const auto done = [](const auto& result) { return static_cast<bool>(result); };
    if (kind == 0) return done(make_pyramid(model, 3, any(model.names().regions)));
    const Face face = any(model.names().faces);
    const Fan fan = fan_in(face);
    const Blade first = blade();
    switch (kind) {
      case 1:
        return done(
            make_edge(model, fan, fan_in(random_() % 4 == 0 ? any(model.names().faces) : face)));
      case 2:
        return done(kill_edge(model, first));
      case 3:
        return done(kill_edge_make_body(model, first));
      case 4:
        return done(make_chain(model, fan, 2));
      case 5:
        return kill_one_vertex();
      case 6:
        return random_() % 3 == 0 && done(kill_body(model, model.start(first)));
      case 7:
        return done(glue(model, first, blade()));
      case 8:
        return unglue_and_glue();
      default:
        return done(model.perform(FaceToHole{model.face(first), face}));
    }
  }

  std::mt19937 random_;
};

TEST(Procedures, RandomOnesKeepBodiesClosedOrChangeNothing) {
  std::array<int, Modeller::kinds> done{};
  std::array<int, Modeller::kinds> handles_changed{};
  for (std::uint32_t seed = 0; seed < 20; ++seed) {
    SCOPED_TRACE("seed " + std::to_string(seed));
    Modeller modeller{seed};
    std::mt19937 random{seed};
    for (int step = 0; step < 50; ++step) {
      const int kind = static_cast<int>(random() % Modeller::kinds);
      done.at(kind) += modeller.attempt(kind);
    }
    modeller.model.check_all();
    for (int kind = 0; kind < Modeller::kinds; ++kind)
      handles_changed.at(kind) += modeller.handles_changed.at(kind);
  }
  EXPECT_THAT(done, testing::Each(testing::Gt(0)));
  EXPECT_GT(handles_changed[6], 0) << "no body with a handle was killed";
  EXPECT_GT(handles_changed[8], 0) << "no handle was cut";
}

}  // namespace
}  // namespace brepbench
