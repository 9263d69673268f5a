#include "made_up_results.hpp"

#include <brepbench/reports/analysis/metrics.hpp>
#include <brepbench/reports/claims/claims.hpp>
#include <brepbench/reports/claims/pointer_sets.hpp>

#include <gmock/gmock.h>

#include <algorithm>
#include <map>

namespace brepbench::reports {
namespace {

class Claims : public testing::Test, public ResultsMaker {
 protected:
  Claims() { on(hexagon_torus(100)); }

  Claim claim(Checked (*check)(const Catalog&), std::size_t which = 0) {
    return check(Catalog(results())).claims.at(which);
  }

  /// Replaces earlier figures of the same model and metric.
  void set_ratio(const std::string& metric, double ratio) {
    add("partial-entity", metric, 100 * ratio).add("radial-edge", metric, 100);
  }
};

TEST_F(Claims, AreNotTestedWithoutTheirMeasurements) {
  add("half-edge", heap_metric, 100);
  for (const auto check : {check_published_sizes, check_half_size, check_speed}) {
    EXPECT_EQ(claim(check).verdict, Verdict::untested);
  }
  EXPECT_TRUE(claims_tally(Catalog(results())).empty());
}

TEST_F(Claims, OnPublishedSizesFollowTheCounts) {
  add("half-edge", paper_fields_metric, 44.1);
  EXPECT_EQ(claim(check_published_sizes).verdict, Verdict::holds);
  add("co-edge", paper_fields_metric, 53);
  EXPECT_EQ(claim(check_published_sizes).verdict, Verdict::partly);
  EXPECT_EQ(claim(check_published_sizes).finding.plain(),
            "Agreement for 1 of the 2 measured; co-edge takes 53.");
  add("half-edge", paper_fields_metric, 40);
  EXPECT_EQ(claim(check_published_sizes).verdict, Verdict::fails);
}

TEST_F(Claims, OnPublishedSizesNeedThePapersModel) {
  on({"cube", "", "", false, {8, 12, 24, 6, 6}}).add("half-edge", paper_fields_metric, 44);
  EXPECT_EQ(claim(check_published_sizes).verdict, Verdict::untested);
}

TEST_F(Claims, AreNotRefutedByAReconstruction) {
  add("vbr", paper_fields_metric, 157);
  EXPECT_EQ(claim(check_published_sizes, 1).verdict, Verdict::open);
  EXPECT_THAT(markdown(), testing::HasSubstr("| vbr (a reconstruction) | 206 | 157 | **open** |"));
}

TEST_F(Claims, OnHalfTheSizeNeedEveryKindMeasured) {
  set_ratio(paper_fields_metric, 0.43);
  EXPECT_EQ(claim(check_half_size).verdict, Verdict::holds);
  on({"wires", "", "", false, {.edges = 9, .wire_edges = 9}});
  set_ratio(paper_fields_metric, 0.9);
  EXPECT_EQ(claim(check_half_size).verdict, Verdict::partly);
  EXPECT_EQ(claim(check_half_size).finding.plain(),
            "0.43 on solids and 0.90 on wireframes. Not measured on sheets and cells.");
}

TEST_F(Claims, OnTheNextSideFollowTheRatio) {
  for (const auto& [ratio, verdict] :
       {std::pair{5.5, Verdict::holds}, {3, Verdict::partly}, {1.4, Verdict::fails}}) {
    set_ratio("step.next_side", ratio);
    EXPECT_EQ(claim(check_speed).verdict, verdict) << ratio;
  }
}

TEST_F(Claims, OnEqualQueriesLookAtEachQuery) {
  set_ratio("query.V.E", 1.1);
  EXPECT_EQ(claim(check_speed, 1).verdict, Verdict::holds);
  set_ratio("query.V.E", 4);
  EXPECT_EQ(claim(check_speed, 1).verdict, Verdict::fails);
  set_ratio("query.F.V", 0.25);
  EXPECT_EQ(claim(check_speed, 1).verdict, Verdict::partly) << "the mean alone is 1";
}

TEST_F(Claims, OnCornersShowAWireThatOnlyCornersPlace) {
  EXPECT_EQ(claim(check_corners).verdict, Verdict::holds);
  EXPECT_THAT(markdown(), testing::HasSubstr("| with corners | different | old | new |\n"
                                             "| without corners | identical | either | either |"));
}

TEST_F(Claims, ExplainTheGapToTheFasterPeer) {
  for (const std::string& metric : core_queries("query")) {
    add("half-edge", metric, 3).add("openmesh", metric, 2).add("cgal-surface-mesh", metric, 1.5);
  }
  EXPECT_THAT(markdown(), testing::HasSubstr("half-edge takes 2.0 times as long. A run with"));
  for (const std::string& metric : core_queries("reads.query")) {
    add("half-edge", metric, 6).add("cgal-surface-mesh", metric, 2);
  }
  EXPECT_THAT(markdown(),
              testing::HasSubstr("reads 3.0 times the links and takes 2.0 times as long"));
}

/// The fewest pointers to each reduced word, by trying every path up to a length.
std::map<std::string, int> paths_by_brute_force(const PointerSet& set, int longest) {
  std::map<std::string, int> reached{{"", 0}};
  for (int length = 0; length < longest; ++length) {
    for (const auto& [path, steps] : std::map(reached)) {
      for (const std::size_t pointer : set.stored) {
        std::string word = path;
        for (const char mate : feather_relations.at(pointer).word) {
          word.ends_with(mate) ? word.pop_back() : word.push_back(mate);
        }
        if (word.size() <= 8) reached.try_emplace(word, length + 1);
      }
    }
  }
  return reached;
}

TEST(PointerSets, AgreeWithBruteForce) {
  const std::vector<PointerSet> sets = search_pointer_sets();
  ASSERT_EQ(sets.size(), 84U);
  for (const PointerSet& set : sets) {
    const std::map<std::string, int> reached = paths_by_brute_force(set, 7);
    std::vector<int> steps;
    for (const FeatherRelation& relation : feather_relations) {
      const auto found = reached.find(std::string(relation.word));
      if (found != reached.end()) steps.push_back(found->second);
    }
    if (steps.size() < feather_relations.size()) steps.clear();
    EXPECT_EQ(set.steps, steps);
  }
}

TEST(PointerSets, FavourTheThreeMates) {
  const std::vector<PointerSet> sets = search_pointer_sets();
  EXPECT_THAT(sets[0].stored, testing::ElementsAre(0, 1, 2));
  EXPECT_THAT(sets[0].steps, testing::ElementsAre(1, 1, 1, 2, 2, 2, 2, 3, 3)) << "as published";
  EXPECT_EQ(check_pointer_sets().claims.at(0).verdict, Verdict::holds);
}

}  // namespace
}  // namespace brepbench::reports
