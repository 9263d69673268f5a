#include <brepbench/operators/model/input_error.hpp>
#include <brepbench/results/diff.hpp>
#include <brepbench/results/files.hpp>
#include <brepbench/results/merge.hpp>
#include <brepbench/results/statistics.hpp>

#include <gmock/gmock.h>

namespace brepbench {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::ThrowsMessage;

Measurement timed(const std::string& metric, double value, double spread = 0) {
  return {"cube", "given", "one", metric, "ns/result", Status::ok, "", value, spread, {value}};
}

Measurement counted(double value) {
  return {"cube", "given", "one", "storage.heap_bytes", "bytes/face", Status::ok, "", value};
}

Measurement unsupported(const std::string& metric) {
  return {"cube", "given", "one", metric, "ns/result", Status::unsupported, "no regions"};
}

Results run_of(std::vector<Measurement> measurements) {
  return {.environment = {.cpu = "A", .seed = ~std::uint64_t{0}},
          .structures = {{"one", "Source", "complex", Role::peer, true, {"split_face"}}},
          .models = {{"cube", "prism", "manifold solid", true, {.vertices = 8, .faces = 6}}},
          .storage = {{"cube", "one", {{"edge", {{"next", "link"}}, 12, 12, 24, 48}}}},
          .measurements = std::move(measurements)};
}

auto refused_with(const std::string& words) { return ThrowsMessage<InputError>(HasSubstr(words)); }

TEST(ResultsFile, KeepsEverything) {
  Results results = run_of({timed("query.V.E", 1.0 / 3, 0.1), unsupported("query.V.R")});
  results.measurements[0].sampled = true;
  results.complete = false;
  results.shards = {"1/2"};
  results.faults = {"a \"fault\""};
  results.fuzz = FuzzSummary{1, 2, 3, 0.5, {"one"}, {"x"}, {{"make_strut", 4}}, {{"ring", 5}}};
  EXPECT_EQ(results_from_json(results_to_json(results), "file"), results);
}

TEST(ResultsFile, NamesThePlaceOfWhatIsWrong) {
  const auto reading_with = [](const std::string& old, const std::string& replacement) {
    std::string text = results_to_json(run_of({timed("query.V.E", 2)}));
    text.replace(text.find(old), old.size(), replacement);
    return [text] { results_from_json(text, "r.json"); };
  };
  EXPECT_THAT(reading_with("\"value\":2.0", "\"value\":\"2\""),
              refused_with("r.json: measurements[0].value: expected a number"));
  EXPECT_THAT(reading_with("\"value\":2.0", "\"value\":-2"), refused_with("not negative"));
  EXPECT_THAT(reading_with("\"format\":1", "\"format\":2"), refused_with("r.json: format"));
  EXPECT_THAT(reading_with("\"ok\"", "\"fine\""), refused_with("one of ok unsupported"));
  EXPECT_THAT(reading_with("\"model\":\"cube\"", "\"model\":\"x\""), refused_with("not listed"));
  EXPECT_THAT(reading_with("{", "{,"), refused_with("line 1, column 2"));
}

TEST(ResultsFile, CsvKeepsNamesAsTextAndLeavesUnsupportedEmpty) {
  Results results = run_of({timed("query.V.E", 2.5, 0.25), unsupported("query.V.R")});
  results.measurements[0].model = "=a,\"b\".obj";
  EXPECT_EQ(results_to_csv(results),
            "model,order,structure,metric,value,unit,spread,status\n"
            "\"'=a,\"\"b\"\".obj\",given,one,query.V.E,2.5,ns/result,0.25,ok\n"
            "cube,given,one,query.V.R,,ns/result,,unsupported\n");
}

TEST(Statistics, AnOutlierMovesNeitherMedianNorSpread) {
  const SampleSummary summary = summarize(std::vector<double>{11, 500, 10, 9, 12});
  EXPECT_EQ(summary.median, 11);
  EXPECT_EQ(summary.spread, 1);
}

TEST(Statistics, ASlowSpellCountsOnlyWhereItStrikesUnevenly) {
  Measurement a;
  Measurement b;
  const auto add = [&](double of_a, double of_b) {
    add_round(std::vector<RoundOfSamples>{{&a, {of_a}}, {&b, {of_b}}});
  };
  add(4, 12);
  add(2, 6);
  add(8, 24);
  EXPECT_NEAR(a.value, 2, 1e-9);
  EXPECT_NEAR(b.value, 6, 1e-9);
  EXPECT_NEAR(a.spread + b.spread, 0, 1e-9);
  add(8, 6);
  EXPECT_NEAR(a.samples.back(), 4, 1e-9);
  EXPECT_NEAR(b.samples.back(), 3, 1e-9);
  EXPECT_GT(a.spread, 0.1);
}

TEST(Statistics, AStructureAloneKeepsItsSamplesAsTaken) {
  Measurement alone;
  for (const double sample : {4, 2}) add_round(std::vector<RoundOfSamples>{{&alone, {sample}}});
  EXPECT_THAT(alone.samples, ElementsAre(4, 2));
}

TEST(Statistics, TiesFollowTheSpreadAndCountsAreExact) {
  EXPECT_TRUE(is_tie(timed("q", 10), timed("q", 10.9)));
  EXPECT_FALSE(is_tie(timed("q", 10), timed("q", 14)));
  EXPECT_TRUE(is_tie(timed("q", 10, 1), timed("q", 14, 1)));
  EXPECT_FALSE(is_tie(counted(100), counted(101)));
  EXPECT_TRUE(is_tie(counted(100), counted(100)));
}

TEST(Merge, ReplacesWholeComparisons) {
  Results first = run_of({timed("a", 1), timed("a", 2), timed("b", 3)});
  first.measurements[1].structure = "two";
  Results second = run_of({timed("a", 4)});
  second.environment.cpu = "B";
  Results whole;
  merge_results(whole, first, "first");
  merge_results(whole, second, "second");
  EXPECT_THAT(whole.measurements, ElementsAre(timed("b", 3), timed("a", 4)));
  EXPECT_EQ(whole.environment.cpu, "A; B");
  EXPECT_EQ(whole.storage.size(), 1);
}

TEST(Merge, RefusesTwoModelsOfOneName) {
  Results whole = run_of({});
  Results other = run_of({timed("a", 1)});
  other.models[0].counts.faces = 7;
  EXPECT_THAT([&] { merge_results(whole, other, "other"); }, refused_with("other: its model"));
  EXPECT_EQ(whole, run_of({}));
}

TEST(Merge, KnowsWhichShardsAreMissing) {
  EXPECT_THAT(missing_shards({.shards = {"3/4", "1/4"}}), ElementsAre("2/4", "4/4"));
}

TEST(Diff, SeesOnlyWhatIsBeyondTheNoise) {
  const ResultsDiff diff =
      diff_results(run_of({timed("same", 10), timed("noisy", 10, 3), timed("slow", 10),
                           timed("fast", 10), timed("lost", 10), counted(100), timed("old", 1)}),
                   run_of({timed("same", 11.4), timed("noisy", 18, 3), timed("slow", 20),
                           timed("fast", 5), unsupported("lost"), counted(101)}));
  std::vector<std::string> worse;
  worse.reserve(diff.regressions.size());
  for (const MeasurementChange& change : diff.regressions) worse.push_back(change.after.metric);
  EXPECT_THAT(worse, ElementsAre("lost", "slow", "storage.heap_bytes"));
  EXPECT_EQ(diff.improvements.size(), 1);
  EXPECT_EQ(diff.unmatched, 1);
  EXPECT_THAT(to_string(diff), HasSubstr("+100%  one slow on cube (given): 10 ns/result -> 20"));
}

TEST(Diff, ANewWrongAnswerIsARegression) {
  Results after = run_of({});
  after.faults = {"wrong"};
  EXPECT_TRUE(diff_results(run_of({}), after).got_worse());
  EXPECT_FALSE(diff_results(after, after).got_worse());
}

}  // namespace
}  // namespace brepbench
