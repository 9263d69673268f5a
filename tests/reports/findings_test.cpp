#include "made_up_results.hpp"

#include <brepbench/reports/analysis/metrics.hpp>
#include <brepbench/reports/report.hpp>

#include <gmock/gmock.h>

namespace brepbench::reports {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::Not;
using testing::StartsWith;

class Findings : public testing::Test, public ResultsMaker {
 protected:
  Findings() { on(hexagon_torus(100)); }

  [[nodiscard]] std::vector<std::string> section_ids() const {
    std::vector<std::string> ids;
    for (const Section& section : document().sections) ids.push_back(section.id);
    return ids;
  }
};

TEST_F(Findings, NameTheBestAndTheWorst) {
  declare({"a", "", "manifold"});
  add("a", heap_metric, 100).add("b", heap_metric, 150).add("c", heap_metric, 420);
  EXPECT_EQ(finding_lines(),
            "Size. On hex-torus:100, a is the smallest, at 100 bytes per face; c, the largest, "
            "takes 4.2 times that. Of those that hold any model, b is the smallest, at 150.\n");
}

TEST_F(Findings, CallCloseTimesATie) {
  add("a", "query.V.E", 2).add("b", "query.V.E", 2.1).add("c", "query.V.E", 6);
  EXPECT_THAT(finding_lines(), HasSubstr("a and b tie as the fastest, at 2 ns per result"));
  EXPECT_THAT(markdown(), HasSubstr("| b | **2.10** ±1%= |\n| c | 6.00 ±1% |"));
}

TEST_F(Findings, MarkWhatIsTooNoisyToTellAndNeverAsATie) {
  add("a", "query.V.E", 2).add("c", "query.V.E", 6).add("b", "query.V.E", 3);
  results().measurements.back().spread = 1.5;
  EXPECT_THAT(finding_lines(), HasSubstr("a is the fastest (too noisy to tell from b), at 2"));
  EXPECT_THAT(markdown(), HasSubstr("| a | 2.00 ±1%? |\n| c | 6.00 ±1% |\n| b | 3.00 ±50%? |"));
  EXPECT_THAT(markdown(), HasSubstr("| c | 3.00 | 2.88 | 3.12 | 0 | differs |"));
}

TEST_F(Findings, ShowCountedCostsApartAndRankNoReadsFirst) {
  add("a", "step.next_side", 1).add("b", "step.next_side", 2);
  add("a", "reads.step.next_side", 0).add("b", "reads.step.next_side", 3);
  EXPECT_THAT(section_ids(), ElementsAre("summary", "structures", "models", "queries", "counts",
                                         "papers", "method"));
  EXPECT_THAT(markdown(), HasSubstr("| a | **0** \\* |\n| b | 3 |"));
}

TEST_F(Findings, ShowNoticesMergeWarningsAndEachStructuresOwnFlags) {
  declare({.name = "a", .flags = "-O2 -O1"}).add("a", "query.V.E", 1);
  results().models[0].notices = {"Two faces were turned."};
  results().warnings = {"the seed changed"};
  EXPECT_THAT(finding_lines(), StartsWith("Merged in doubt: the seed changed.\na had neither -O2"));
  EXPECT_THAT(markdown(), HasSubstr("- `hex-torus:100`: Two faces were turned."));
  EXPECT_THAT(markdown(), HasSubstr("| flags of a | -O2 -O1 |"));
}

TEST_F(Findings, RankByTheGeometricMeanOfTheCoreQueries) {
  add("a", "query.V.E", 1).add("a", "query.F.V", 16);
  add("b", "query.V.E", 6).add("b", "query.F.V", 6);
  EXPECT_THAT(finding_lines(), HasSubstr("for V→E and F→V (geometric mean), a is the fastest, at 4 "
                                         "ns per result; b, the slowest, takes 1.5 times that."));
}

TEST_F(Findings, NeverCallALimitTheBest) {
  declare({"arrays", "", "polygons", Role::limit});
  add("arrays", "query.V.E", 1).add("a", "query.V.E", 2).add("b", "query.V.E", 4);
  EXPECT_THAT(finding_lines(), HasSubstr("a is the fastest"));
  EXPECT_THAT(markdown(), HasSubstr("| b | 4.00 ±1% |\n| arrays (limit) | 1.00 ±1% |"));
}

TEST_F(Findings, MeasureWhatShufflingCosts) {
  add("a", "query.V.E", 1).add("b", "query.V.E", 2);
  on(hexagon_torus(100), "shuffled").add("a", "query.V.E", 2).add("b", "query.V.E", 16);
  EXPECT_THAT(finding_lines(), HasSubstr("on average 4.0 times as long for V→E"));
}

TEST_F(Findings, TakeEditingFromTheFirstModelThatHasIt) {
  add("a", "query.V.E", 1);
  on(hexagon_torus(10)).add("a", editing_metric, 30).add("b", editing_metric, 20);
  EXPECT_THAT(finding_lines(),
              HasSubstr("To split a face of hex-torus:10 and join it again, b is the fastest"));
}

TEST_F(Findings, PutFaultsAndGapsFirst) {
  add("a", heap_metric, 100);
  results().faults = {"b answered V→E wrongly"};
  results().complete = false;
  results().shards = {"1/3"};
  results().fuzz = {.steps = 10, .failures = {"c lost a loop"}};
  EXPECT_THAT(finding_lines(), StartsWith("Wrong answer: b answered V→E wrongly\n"
                                          "Fuzzing found 1 fault, first: c lost a loop\n"
                                          "The run was interrupted. This is what it had finished.\n"
                                          "Shards are missing: 2/3 and 3/3.\n"));
  EXPECT_THAT(finding_lines(), Not(HasSubstr("No fault")));
}

TEST_F(Findings, WarnOfAnUnoptimisedBuildAndOfNoise) {
  add("a", "query.V.E", 10);
  results().environment.flags = "-O3 -DNDEBUG";
  EXPECT_THAT(finding_lines(), StartsWith("Speed."));
  results().environment.flags = "-g";
  results().measurements.back().spread = 2;
  EXPECT_THAT(finding_lines(), StartsWith("The build had neither -O2 nor -O3, so its times say "
                                          "little.\nThe machine was noisy: 100% of the times"));
}

TEST_F(Findings, LeaveQueriesWithoutResultsOutOfTheMean) {
  add("a", "query.V.E", 2).refuse("a", "query.F.V", "no faces").add("a", "query.E.F", 9);
  results().measurements.back().per_call = true;
  EXPECT_THAT(finding_lines(), HasSubstr("for V→E, a takes 2 ns per result."));
}

TEST_F(Findings, SayWhatTheFuzzerMissed) {
  results().fuzz = {.steps = 10, .operators = {{"make_strut", 10}, {"move_hole", 0}}};
  EXPECT_THAT(markdown(), HasSubstr("It applied 1 of 2 operators, but never `move_hole`."));
}

TEST_F(Findings, LeadWithTheUsersFile) {
  add("a", "query.V.E", 1);
  on({"part.obj", "", "", false, {.faces = 6}}).add("a", "query.V.E", 3);
  on({"other.obj", "", "", false, {.faces = 1}}).add("a", "query.V.E", 4);
  const std::string text = headline_text(results());
  EXPECT_THAT(text, StartsWith("- Speed. On part.obj, for V→E, a takes 3 ns per result."));
  EXPECT_THAT(text, HasSubstr("other.obj, with 1 face."));
}

TEST_F(Findings, ShowUnsupportedWithItsReasonAndNeverAsZero) {
  add("a", heap_metric, 100).add("a", "query.V.E", 2);
  results().measurements.back().sampled = true;
  refuse("b", heap_metric, "it has a wire");
  EXPECT_THAT(headline_text(results()), HasSubstr("structure         heap        V→E\n"
                                                  "            bytes/face  ns/result\n"
                                                  "---------  -----------  ---------\n"
                                                  "a                  100  2.00 ±1%†\n"
                                                  "b          unsupported          –\n"));
  EXPECT_THAT(headline_text(results()), HasSubstr("† sampled"));
  EXPECT_THAT(headline_text(results()), HasSubstr("Unsupported by b: it has a wire."));
}

TEST_F(Findings, LeaveOutTheSectionsThatOneFigureCannotFill) {
  add("a", "workload.smooth", 7);
  EXPECT_THAT(section_ids(),
              ElementsAre("summary", "structures", "models", "workloads", "papers", "method"));
  EXPECT_EQ(finding_lines(), "Speed. On hex-torus:100, for smooth, a takes 7 ns per result.\n");
}

TEST_F(Findings, CountAModelWithoutFacesByItsEdges) {
  on({"wireframe:2", "wireframe", "", false, {.vertices = 8, .edges = 12, .wire_edges = 12}});
  add("a", heap_metric, 50);
  results().storage = {{"wireframe:2", "a", {{"edge", {}, 12, 24, 24, 96}}}};
  EXPECT_THAT(markdown(), HasSubstr("`wireframe:2`, with 12 edges"));
  EXPECT_THAT(markdown(), HasSubstr("| a | edge | 1 | 2 | 8 |"));
}

TEST_F(Findings, SaySoIfThereIsNothingToRank) {
  EXPECT_EQ(finding_lines(), "Nothing was measured.\n");
  refuse("a", heap_metric, "no");
  EXPECT_EQ(finding_lines(), "No structure has a figure for hex-torus:100.\n");
}

TEST_F(Findings, DivideEachQueryByTheBestTime) {
  for (const char from : kind_letters) {
    for (const char to : kind_letters) {
      const std::string metric = query_metric("query", from, to);
      add("a", metric, 2).add("b", metric, from == 'V' && to == 'E' ? 24 : 3);
    }
  }
  EXPECT_THAT(markdown(), HasSubstr("| V | 1.5 | 12 | 1.5 |"));
  EXPECT_THAT(to_html(document()), HasSubstr("<td class=\"figures shade5\">12</td>"));
}

}  // namespace
}  // namespace brepbench::reports
