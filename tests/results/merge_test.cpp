#include "made_up_runs.hpp"

#include <brepbench/results/merge.hpp>

namespace brepbench {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

Results merged(const std::vector<Results>& parts) {
  Results whole;
  for (const Results& part : parts) merge_results(whole, part, "part");
  return whole;
}

TEST(Merge, KeepsEveryStructure) {
  Results second = run_of({timed("two", "q", steady(2))}, 2);
  second.storage[0].structure = "two";
  const Results whole = merged({run_of({timed("one", "q", steady(1))}), second});
  EXPECT_EQ(whole.measurements.size(), 2);
  EXPECT_EQ(whole.storage.size(), 2);
  EXPECT_THAT(whole.warnings, ElementsAre(HasSubstr("did not take turns")));
}

TEST(Merge, PoolsRepeatedRunsWithTheirVariation) {
  std::vector<Results> runs;
  for (const double value : {10, 10, 10, 10, 16}) {
    runs.push_back(run_of({timed("a", "q", steady(value)), timed("b", "q", steady(10))},
                          static_cast<std::uint32_t>(runs.size() + 1)));
  }
  const Results whole = merged(runs);
  const Measurement& a = whole.measurements.at(0);
  EXPECT_EQ(a.samples.size(), 45);
  EXPECT_NEAR(a.spread, 6, 0.1);
  const PairedRatio ratio = ratio_of(a, whole.measurements.at(1));
  EXPECT_EQ(ratio.pairs, 45);
  EXPECT_EQ(ratio.outcome, RatioOutcome::too_noisy);
  EXPECT_EQ(whole.runs.size(), 5);
  EXPECT_THAT(whole.warnings, IsEmpty());
}

TEST(Merge, CountsOneRunOnce) {
  const Results run = run_of({timed("a", "q", steady(1))});
  const Results whole = merged({run, run});
  EXPECT_EQ(whole.measurements, run.measurements);
  EXPECT_THAT(whole.warnings, ElementsAre(HasSubstr("count once")));
}

TEST(Merge, DoesNotPoolOtherMachinesCommitsOrFlags) {
  const Results first = run_of({timed("one", "q", steady(1))});
  std::vector<Results> others(3, run_of({timed("one", "q", steady(2))}, 2));
  others[0].environment.cpu = "B";
  others[1].environment.commit = "later";
  others[2].structures[0].flags = "-O3";
  for (const Results& other : others) {
    const Results whole = merged({first, other});
    EXPECT_EQ(whole.measurements, other.measurements);
    EXPECT_THAT(whole.warnings,
                ElementsAre(HasSubstr("changed from"), HasSubstr("cannot be pooled")));
  }
  EXPECT_EQ(merged({first, others[0]}).environment.cpu, "A; B");
}

TEST(Merge, WarnsOfShardsOfDifferentSuites) {
  Results first = run_of({counted("a", 1)});
  Results second = run_of({counted("b", 1)}, 2);
  first.shards = {"1/2"};
  second.shards = {"2/2"};
  EXPECT_THAT(merged({first, second}).warnings, IsEmpty());
  second.environment.seed = 5;
  second.environment.filter = "b";
  second.environment.suite_hash = "other";
  EXPECT_THAT(merged({first, second}).warnings,
              ElementsAre(HasSubstr("another suite"), HasSubstr("seed"), HasSubstr("filter")));
}

TEST(Merge, KnowsAModelByItsContent) {
  const Results first = run_of({counted("a", 1)});
  const Results whole = merged({first, with_model_named(run_of({counted("b", 1)}, 2), "moved")});
  EXPECT_EQ(whole.models.size(), 1);
  EXPECT_NE(whole.find("cube", "given", "one", "b"), nullptr);
}

TEST(Merge, RefusesTwoModelsOfOneName) {
  Results whole = run_of({});
  Results other = run_of({counted("a", 1)});
  other.models[0].hash = "another";
  EXPECT_THAT([&] { merge_results(whole, other, "other"); }, refused_with("other: its model"));
  EXPECT_EQ(whole, run_of({}));
}

TEST(Merge, LosesNoFuzzFailure) {
  std::vector<Results> runs(3, run_of({}));
  runs[0].fuzz = {.seed = 1, .steps = 5, .failures = {"x"}};
  runs[1].fuzz = {.seed = 1, .steps = 9};
  runs[2].fuzz = {.seed = 2, .steps = 1, .failures = {"y"}};
  const FuzzSummary fuzz = merged(runs).fuzz.value();
  EXPECT_THAT(fuzz.failures, ElementsAre("x", "y"));
  EXPECT_EQ(fuzz.steps, 10);
}

TEST(Merge, KnowsWhichShardsAreMissing) {
  EXPECT_THAT(missing_shards({.shards = {"3/4", "1/4"}}), ElementsAre("2/4", "4/4"));
}

}  // namespace
}  // namespace brepbench
