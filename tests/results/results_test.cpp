#include "made_up_runs.hpp"

#include <brepbench/operators/model/support/junit.hpp>
#include <brepbench/results/conditions.hpp>
#include <brepbench/results/exports.hpp>
#include <brepbench/results/files.hpp>
#include <brepbench/results/results_folder.hpp>

#include <cstdlib>
#include <filesystem>

namespace brepbench {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

TEST(ResultsFile, KeepsEverything) {
  Results results =
      run_of({timed("one", "query.V.E", {1.0 / 3, 0.1}, {1, 0, 0, 900}), unsupported("query.V.R")});
  results.measurements[0].sampled = true;
  results.complete = false;
  results.shards = {"1/2"};
  results.faults = {"a \"fault\""};
  results.fuzz = FuzzSummary{1, 2, 3, 0.5, {"one"}, {"x"}, {{"make_strut", 4}}, {{"ring", 5}}};
  results.models[0].notices = {"A face was dropped."};
  results.structures[0].library = "Library 2";
  results.runs = {{"v",
                   "c",
                   "cc",
                   "b",
                   "f",
                   "cpu",
                   2,
                   "s",
                   "d",
                   1,
                   9,
                   7,
                   {"x"},
                   "q",
                   "h",
                   {"l"},
                   {"L1"},
                   "32",
                   1.5}};
  results.warnings = {"a doubt"};
  EXPECT_EQ(results_from_json(results_to_json(results), "file"), results);
}

TEST(ResultsFile, NamesThePlaceOfWhatIsWrong) {
  const auto reading_with = [](const std::string& old, const std::string& replacement) {
    std::string text = results_to_json(run_of({timed("one", "query.V.E", {2})}));
    text.replace(text.find(old), old.size(), replacement);
    return [text] { results_from_json(text, "r.json"); };
  };
  EXPECT_THAT(reading_with("\"value\":2.0", "\"value\":\"2\""),
              refused_with("r.json: measurements[0].value: expected a number"));
  EXPECT_THAT(reading_with("\"value\":2.0", "\"value\":-2"), refused_with("not negative"));
  EXPECT_THAT(reading_with("\"format\":2", "\"format\":3"), refused_with("format 3 is newer"));
  EXPECT_THAT(reading_with("\"format\":2", "\"format\":0"), refused_with("r.json: format"));
  EXPECT_THAT(reading_with("\"size\":1", "\"size\":5"), refused_with("do not add up"));
  EXPECT_THAT(reading_with("\"ok\"", "\"fine\""), refused_with("one of ok unsupported"));
  EXPECT_THAT(reading_with("\"model\":\"cube\"", "\"model\":\"x\""), refused_with("not listed"));
  EXPECT_THAT(reading_with("{", "{,"), refused_with("line 1, column 2"));
}

TEST(ResultsFile, EachFormatsSampleOpensAndIsSavedWhole) {
  for (const char* name : {"results-1-times.json", "results-2.json"}) {
    const Results results =
        read_results(std::string(BREPBENCH_SOURCE_DIR "/tests/command/samples/") + name);
    EXPECT_NE(results.environment.run, 0);
    std::size_t times = 0;
    for (const Measurement& row : results.measurements) {
      if (row.samples.empty()) continue;
      ++times;
      EXPECT_EQ(ratio_of(row, row).pairs, row.samples.size()) << name;
    }
    EXPECT_GT(times, 0);
    EXPECT_EQ(results_from_json(results_to_json(results), name), results);
  }
}

TEST(ResultsFile, CsvKeepsNamesAsTextAndLeavesUnsupportedEmpty) {
  Results results = run_of({timed("one", "query.V.E", {2, 3}), unsupported("query.V.R")});
  results.measurements[0].model = "=a,\"b\"\x1b\xff.obj";
  EXPECT_EQ(results_to_csv(results),
            "model,order,structure,metric,value,unit,spread,status\n"
            "\"'=a,\"\"b\"\"\\x1b\\xff.obj\",given,one,query.V.E,2.5,ns/result,0.25,ok\n"
            "cube,given,one,query.V.R,,ns/result,,unsupported\n");
}

TEST(Exports, ListEachRatioWithItsOutcome) {
  EXPECT_EQ(ratios_to_csv(run_of({timed("a", "q", {1, 2}), timed("b", "q", {3, 6})})),
            "model,order,metric,structure,against,ratio,low,high,pairs,outcome\n"
            "cube,given,q,b,a,3,3,3,2,differs\n");
}

TEST(JUnit, CountsTheOutcomesAndKeepsTextAsText) {
  const std::string xml =
      to_junit({"suite",
                "class",
                1,
                {{"a<"}, {"b", JUnitFailure{"t", "\"\x1b", "x\n\xff&"}}, {"c", {}, "why"}}});
  EXPECT_THAT(xml, HasSubstr(R"(tests="3" failures="1" skipped="1")"));
  EXPECT_THAT(xml, HasSubstr(R"(name="a&lt;"></testcase>)"));
  EXPECT_THAT(xml, HasSubstr("message=\"&quot;\\x1b\">x\n\\xff&amp;</failure>"));
  EXPECT_THAT(xml, HasSubstr(R"(<skipped message="why"/>)"));
}

TEST(Conditions, WarnOfLoadAndOfAChangingSpeed) {
  Results results = run_of({timed("a", "q", {1}, {1, 0, 0, 100})});
  results.environment.cores = 8;
  results.environment.load = 1;
  EXPECT_THAT(load_warnings(results), IsEmpty());
  results.environment.load = 6;
  results.measurements.push_back(timed("a", "r", {1}, {1, 0, 0, 200}));
  EXPECT_THAT(load_warnings(results),
              ElementsAre(HasSubstr("6.0 of the 8 cores"), HasSubstr("a factor of 1.7")));
}

class ResultsFolder : public testing::Test {
 protected:
  void SetUp() override { ASSERT_NE(mkdtemp(folder.data()), nullptr); }
  void TearDown() override { std::filesystem::remove_all(folder); }

  [[nodiscard]] std::vector<Results> kept_runs() const {
    std::vector<Results> kept;
    for (const auto& file : std::filesystem::directory_iterator(folder)) {
      if (file.path().filename().string().starts_with("results.earlier-")) {
        kept.push_back(read_results(file.path()));
      }
    }
    return kept;
  }

  std::string folder = testing::TempDir() + "brepbench-results-XXXXXX";
  const Results first = run_of({counted("a", 1)});
};

TEST_F(ResultsFolder, KeepsCompleteResultsUntilTheNextAreComplete) {
  ResultsSaver(folder).save(first);
  Results second = run_of({counted("a", 2)});
  second.complete = false;
  ResultsSaver saver(folder);
  saver.save(second);
  EXPECT_EQ(read_results(folder), first);
  EXPECT_EQ(read_results(unfinished_run_in(folder)), second);
  second.complete = true;
  saver.save(second);
  EXPECT_EQ(read_results(folder), second);
  EXPECT_EQ(unfinished_run_in(folder), "");
  EXPECT_THAT(kept_runs(), IsEmpty());
}

TEST_F(ResultsFolder, KeepsEarlierResultsThatWereNotMeasuredAgain) {
  ResultsSaver(folder).save(first);
  ResultsSaver(folder).save(run_of({counted("b", 2)}));
  EXPECT_THAT(kept_runs(), ElementsAre(first));
}

TEST_F(ResultsFolder, HasOneWriterAtATime) {
  {
    const FolderLock lock(folder);
    EXPECT_THAT([&] { const FolderLock second(folder); }, refused_with("another run is writing"));
  }
  EXPECT_NO_THROW(FolderLock{folder});
}

}  // namespace
}  // namespace brepbench
