#include "made_up_runs.hpp"

#include <brepbench/results/diff_text.hpp>

#include <algorithm>
#include <functional>

namespace brepbench {
namespace {

using testing::Contains;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

using Slowdown = std::function<double(char structure, char metric)>;

/// A time of each structure for each of the metrics p to w. The reference loop takes `reference`.
Results timed_run(std::string_view structures, double reference, const Slowdown& slowdown) {
  std::vector<Measurement> rows;
  for (const char metric : std::string_view("pqrstuvw")) {
    for (const char structure : structures) {
      rows.push_back(timed({structure}, {metric}, steady(structure * slowdown(structure, metric)),
                           {.reference = reference}));
    }
  }
  return run_of(rows);
}

/// "ap aq" if structure a got worse in metrics p and q.
std::string worse_after(std::string_view structures, double reference, const Slowdown& slowdown) {
  const Results before = timed_run(structures, 1, [](char, char) { return 1; });
  std::vector<std::string> names;
  for (const auto& change :
       diff_results(before, timed_run(structures, reference, slowdown)).regressions) {
    names.push_back(change.after.structure + change.after.metric);
  }
  std::ranges::sort(names);
  std::string text;
  for (const std::string& name : names) text += (text.empty() ? "" : " ") + name;
  return text;
}

TEST(DiffOfTimes, ASlowerMachineIsNoRegression) {
  EXPECT_EQ(worse_after("abcd", 1, [](char, char) { return 2; }), "");
  EXPECT_EQ(worse_after("abcd", 1.4, [](char s, char) { return s == 'a' ? 2 : 1.5; }), "");
  EXPECT_EQ(worse_after("a", 1.4, [](char, char) { return 1.9; }), "");
}

TEST(DiffOfTimes, FindsOneDoubledTimeAtAnySpeedOfTheMachine) {
  for (const double speed : {0.6, 1.0, 1.6}) {
    for (const char* structures : {"a", "ab", "abcd"}) {
      const auto slowdown = [&](char s, char m) {
        return s == 'a' && m == 'q' ? 2 * speed : speed;
      };
      EXPECT_EQ(worse_after(structures, speed, slowdown), "aq") << structures << speed;
    }
  }
}

TEST(DiffOfTimes, FindsAStructureThatIsSlowerInEverything) {
  for (const char* structures : {"a", "ab", "abcd"}) {
    EXPECT_EQ(worse_after(structures, 1, [](char s, char) { return s == 'a' ? 2 : 1; }),
              "ap aq ar as at au av aw");
  }
}

TEST(DiffOfTimes, FindsAMetricThatIsSlowerInEveryStructure) {
  EXPECT_EQ(worse_after("abc", 1, [](char, char m) { return m == 'q' ? 2 : 1; }), "aq bq cq");
}

TEST(DiffOfTimes, DoesNotBlameOneStructureForTheOthersGains) {
  EXPECT_EQ(worse_after("abcd", 1, [](char s, char) { return s == 'a' ? 1 : 0.4; }), "");
}

TEST(DiffOfTimes, AnErraticSlowTimeIsNoRegression) {
  // As measured with one binary, while a neighbour filled the shared cache.
  const Results before = run_of({timed("a", "q", {7.2, 7.3, 7.5, 7.2, 8.0, 7.6, 7.7})});
  const Results after = run_of({timed("a", "q", {47.4, 30.7, 41.9, 47.7, 16.1, 26.2, 17.7})});
  EXPECT_FALSE(diff_results(before, after).got_worse());
  EXPECT_TRUE(diff_results(before, run_of({timed("a", "q", steady(30))})).got_worse());
}

TEST(DiffOfTimes, SaysWhatIsTooNoisyToTell) {
  const ResultsDiff diff = diff_results(run_of({timed("a", "q", {10, 20, 9, 10, 19})}),
                                        run_of({timed("a", "q", {20, 11, 21, 20, 10})}));
  EXPECT_FALSE(diff.got_worse());
  EXPECT_EQ(diff.too_noisy, 1);
}

TEST(Diff, JudgesByCountsWhereBothRunsHaveThem) {
  const auto run = [](double time, double instructions) {
    return run_of({timed("one", "q", steady(time)), counted("instructions.q", instructions)});
  };
  EXPECT_FALSE(diff_results(run(1, 100), run(5, 100.5)).got_worse());
  const ResultsDiff diff = diff_results(run(1, 100), run(1, 105));
  EXPECT_EQ(diff.judged_by_counts, 1);
  EXPECT_THAT(to_string(diff), HasSubstr("+5.0%  one instructions.q on cube (given): 100 things"));

  EXPECT_FALSE(diff_results(run(1, 100), run_of({timed("one", "q", steady(1))})).got_worse());
  EXPECT_TRUE(diff_results(run(1, 100), run_of({timed("one", "q", steady(5))})).got_worse());
}

TEST(Diff, HasAThresholdForEachKindOfCount) {
  const ResultsDiff diff =
      diff_results(run_of({counted("storage.fields", 100), counted("misses.few", 0.01),
                           counted("misses.q", 1), counted("misses.r", 1), counted("reads.q", 0),
                           counted("lost", 1), counted("less", 2)}),
                   run_of({counted("storage.fields", 101), counted("misses.few", 0.03),
                           counted("misses.q", 1.05), counted("misses.r", 1.5),
                           counted("reads.q", 0), unsupported("lost"), counted("less", 1)}));
  std::vector<std::string> worse;
  worse.reserve(diff.regressions.size());
  for (const MeasurementChange& change : diff.regressions) worse.push_back(change.after.metric);
  EXPECT_THAT(worse, ElementsAre("lost", "misses.r", "storage.fields"));
  EXPECT_EQ(diff.improvements.size(), 1);
}

TEST(Diff, FailsOnWhatVanishedUnlessThatIsAllowed) {
  const Results more = run_of({counted("a", 1), counted("b", 1), counted("c", 1)});
  const Results less = run_of({counted("a", 1)});
  EXPECT_THAT(missing_lines(diff_results(more, less)),
              ElementsAre("one on cube (given): b and 1 more"));
  EXPECT_TRUE(diff_results(more, less).got_worse());
  EXPECT_FALSE(diff_results(more, less, {.allows_missing = true}).got_worse());
  EXPECT_TRUE(diff_results(more, less, {.allows_incomplete = true}).got_worse());
  EXPECT_FALSE(diff_results(less, more).got_worse());
}

TEST(Diff, FailsOnAnIncompleteRunUnlessThatIsAllowed) {
  const Results whole = run_of({counted("a", 1), counted("b", 1)});
  Results cut = run_of({counted("a", 1)});
  cut.complete = false;
  EXPECT_TRUE(diff_results(whole, cut, {.allows_missing = true}).got_worse());
  EXPECT_TRUE(diff_results(cut, whole).got_worse());
  const ResultsDiff allowed = diff_results(whole, cut, {.allows_incomplete = true});
  EXPECT_FALSE(allowed.got_worse());
  EXPECT_THAT(allowed.warnings, Contains("the later run did not end"));
}

TEST(Diff, FailsOnANewFuzzFailureOrWrongAnswer) {
  Results fuzzed = run_of({});
  fuzzed.fuzz = {.failures = {"lost a loop"}};
  EXPECT_TRUE(diff_results(run_of({}), fuzzed).got_worse());
  EXPECT_FALSE(diff_results(run_of({}), fuzzed, {.allows_fuzz_failures = true}).got_worse());
  EXPECT_FALSE(diff_results(fuzzed, fuzzed).got_worse());
  Results wrong = run_of({});
  wrong.faults = {"wrong"};
  EXPECT_TRUE(diff_results(run_of({}), wrong).got_worse());
  EXPECT_FALSE(diff_results(wrong, wrong).got_worse());
}

TEST(Diff, KnowsAModelByItsContent) {
  const Results before = run_of({counted("a", 1)});
  EXPECT_EQ(
      diff_results(before, with_model_named(run_of({counted("a", 2)}), "moved")).regressions.size(),
      1);
  Results edited = run_of({counted("a", 2)});
  edited.models[0].hash = "another";
  const ResultsDiff diff = diff_results(before, edited);
  EXPECT_THAT(diff.regressions, IsEmpty());
  EXPECT_EQ(diff.missing.size(), 1);
  EXPECT_THAT(diff.warnings, ElementsAre(HasSubstr("the model cube changed")));
}

}  // namespace
}  // namespace brepbench
