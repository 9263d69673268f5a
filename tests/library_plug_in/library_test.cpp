// Plug-ins that declare mesh traits: the peers, and one that also declines and chooses.
#include "bench/bench_fixture.hpp"
#include "chooser/chooser.hpp"

#include <brepbench/cli/frame/selection.hpp>
#include <brepbench/fuzz/campaign.hpp>
#include <brepbench/fuzz/failure_report.hpp>
#include <brepbench/fuzz/mesh/generation.hpp>
#include <brepbench/fuzz/mesh/reference_mesh.hpp>
#include <brepbench/operators/checking/checked/checked_model.hpp>

namespace brepbench::bench {
namespace {

using testing::HasSubstr;
using testing::IsEmpty;

class Library : public BenchTest {
 protected:
  void SetUp() override {
    BenchTest::SetUp();
    Chooser::mode = Chooser::Mode::sound;
  }

  /// "ok", or the reason why not.
  std::string status(const std::string& structure, const std::string& model,
                     const std::string& metric) {
    const Results results = run(suite_of(model, '^' + metric + '$', {structure}));
    EXPECT_THAT(results.faults, IsEmpty()) << structure << ' ' << metric;
    const Measurement& row = results.measurements.at(0);
    return row.ok() ? "ok" : row.reason;
  }

  static fuzz::Summary fuzz_chooser() {
    return fuzz::run_campaign({.structures = {cli::find_plugin("chooser")},
                               .runs = 30,
                               .steps = 60,
                               .allowance = {.shrink_seconds = 0.2}});
  }
};

TEST_F(Library, IsMeasuredOnAnOpenMesh) {
  for (const char* structure : {"openmesh", "cgal-surface-mesh", "chooser"}) {
    EXPECT_THAT(run(suite_of("sheet:40", "", {structure})).faults, IsEmpty()) << structure;
    for (const char* metric :
         {"query.V.F", "query.F.F", "operator.split_edge", "workload.smooth"}) {
      EXPECT_EQ(status(structure, "sheet:40", metric), "ok") << structure << ' ' << metric;
    }
  }
}

TEST_F(Library, RemeshesWithItsOwnCollapseWhicheverEndSurvives) {
  for (const char* structure : {"openmesh", "cgal-surface-mesh", "chooser"}) {
    EXPECT_EQ(status(structure, "tri-torus:200", "workload.remesh"), "ok") << structure;
    EXPECT_EQ(status(structure, "tri-torus:200", "workload.subdivide"), "ok") << structure;
  }
}

TEST_F(Library, IsNotLedOutsideItsTraits) {
  EXPECT_THAT(status("chooser", "book:4", "query.V.F"), HasSubstr("the trait nonmanifold"));
  EXPECT_THAT(status("chooser", "tri-torus:60", "operator.split_face"), HasSubstr("outside"));
  EXPECT_EQ(status("chooser", "hex-torus:60", "operator.split_face"), "ok");
}

TEST_F(Library, ADeclinedCallIsAStatusAndNoFault) {
  Chooser::mode = Chooser::Mode::declines_edits;
  EXPECT_THAT(status("chooser", "tri-torus:60", "operator.split_edge"), HasSubstr("declined"));
  EXPECT_THAT(status("chooser", "tri-torus:60", "workload.subdivide"), HasSubstr("declined"));
  EXPECT_THAT(fuzz_chooser().failures, IsEmpty());
}

TEST_F(Library, ItsChoicesPassTheFuzzerAndItsFaultsDoNot) {
  const fuzz::Summary sound = fuzz_chooser();
  for (const fuzz::Failure& failure : sound.failures) ADD_FAILURE() << report_of(failure);
  EXPECT_GT(sound.structures.at(0).count, 0);

  Chooser::mode = Chooser::Mode::splits_the_wrong_edge;
  EXPECT_EQ(fuzz_chooser().failures.at(0).violation.invariant, Invariant::snapshot);
  Chooser::mode = Chooser::Mode::edits_and_declines;
  EXPECT_EQ(fuzz_chooser().failures.at(0).violation.invariant, Invariant::refusal_changes_nothing);
}

TEST_F(Library, FollowsTheOperatorsAtABoundary) {
  using namespace meshes;
  const Profile profile{.holds = Chooser::holds,
                        .operators = {Operation::split_edge, Operation::join_edges,
                                      Operation::split_face, Operation::join_faces}};
  for (std::uint64_t seed = 0; seed < 30; ++seed) {
    fuzz::Choices choices{seed};
    PolygonMesh mesh = draw_mesh(choices, profile.holds, 14);
    CheckedModel model{registered_plugins(), {QueryChecks::all, Limits::set_aside}};
    ReferenceMesh follower{model};
    ASSERT_TRUE(follower.load(mesh));
    for (VertexName unused = 100; unused < 120; ++unused) {
      const auto drawn = draw_call(choices, mesh, unused, profile, {profile.operators, 30});
      if (!drawn) break;
      ASSERT_TRUE(follower.follow(drawn->call));
      mesh = drawn->ruling.result;
      ASSERT_NE(model.subject(0), nullptr) << registered_plugins()[0].name << " sat out";
    }
  }
}

}  // namespace
}  // namespace brepbench::bench
