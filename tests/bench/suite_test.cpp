#include "bench_fixture.hpp"

#include <brepbench/cli/run.hpp>
#include <brepbench/results/files.hpp>
#include <brepbench/results/merge.hpp>

#include <chrono>
#include <cmath>
#include <csignal>

namespace brepbench::bench {
namespace {

using testing::HasSubstr;

/// Says when it runs.
class NoisyTrial final : public Trial {
 public:
  NoisyTrial(char name, std::string& log) : name_(name), log_(log) {}
  [[nodiscard]] std::size_t items() const override { return 1; }
  void prepare(std::size_t /*batches*/) override { log_ += name_; }
  void run(std::size_t /*batch*/) override {
    if (name_ == 'x') throw WrongAnswer("planted");
  }
  void check() override { log_ += '!'; }

 private:
  char name_;
  std::string& log_;
};

TEST(Timer, RotatesTheTrialsAndDropsOneThatThrows) {
  std::string log;
  std::vector<std::unique_ptr<Trial>> trials;
  for (const char name : {'a', 'b', 'x'}) trials.push_back(std::make_unique<NoisyTrial>(name, log));
  const std::vector<Timing> timings = time_interleaved(trials, {3, 1e-12});
  EXPECT_EQ(log, std::string("abx") + "ab" + "ba" + "a!b!");
  EXPECT_EQ(timings[0].samples.size(), 3);
  EXPECT_EQ(timings[2].fault, "planted");
}

TEST_F(BenchTest, DealsTheRepetitionsToPassesOverTheMetrics) {
  Suite suite = suite_of("prism:4", "storage.fields|query.V.[VE]", {"half-edge"});
  suite.pace = {.repetitions = 7, .sample_seconds = 1e-6, .rounds = 3};
  std::string order;
  const Results results = run(suite, [&](double /*done*/, std::string_view next) {
    if (next.starts_with("prism:4 query")) order += next.back();
  });
  EXPECT_EQ(order, "VEVEVE");
  ASSERT_EQ(results.measurements.size(), 3);
  for (const Measurement& row : results.measurements) {
    EXPECT_EQ(row.samples.size(), row.metric == "storage.fields" ? 0 : 7) << row.metric;
  }
}

TEST_F(BenchTest, ATimeThatIsTooNoisyGetsMoreSamplesOfEveryStructure) {
  // One pair of samples settles only a ratio above 2, which two copies of a loop reach by accident.
  Suite suite = suite_of("prism:4", "query.V.E", {"half-edge"});
  suite.contenders.push_back(suite.contenders.front());
  suite.contenders.back().plugin.name = "copy";
  suite.pace.extra_rounds = 1;
  const Results results = run(suite);
  const std::vector<double>& a = results.measurements.at(0).samples;
  const std::vector<double>& b = results.measurements.at(1).samples;
  const bool was_settled = std::max(a[0] / b[0], b[0] / a[0]) > 2 * std::sqrt(1.1);
  EXPECT_EQ(a.size(), was_settled ? 1 : 2);
  EXPECT_EQ(b.size(), a.size());
}

TEST_F(BenchTest, TheRoundsOfAShortRunLieApart) {
  Suite suite = suite_of("prism:4", "query.V.E", {"half-edge"});
  suite.pace = {.repetitions = 3, .sample_seconds = 1e-6, .round_seconds = 0.1};
  const auto start = std::chrono::steady_clock::now();
  EXPECT_EQ(run(suite).measurements.at(0).rounds.size(), 3);
  EXPECT_GE(std::chrono::steady_clock::now() - start, std::chrono::milliseconds(200));
}

TEST_F(BenchTest, RecordsTheFlagsOfEachStructuresOwnLoops) {
  const Results results = run(suite_of("prism:4", "storage.fields", {"half-edge", "liar"}));
  EXPECT_THAT(results.find_structure("half-edge")->flags, HasSubstr("-falign-functions=64"));
  EXPECT_THAT(results.find_structure("half-edge")->flags, testing::Not(HasSubstr("-O0")));
  EXPECT_THAT(results.find_structure("liar")->flags, HasSubstr("-O0"));
}

TEST_F(BenchTest, ShardsSplitASuiteByWholeComparisons) {
  Suite suite = suite_of("prism:4", "storage|query.F", {"half-edge", "csr"});
  const Results whole = run(suite);
  Results merged;
  std::size_t rows = 0;
  for (std::uint32_t number = 1; number <= 3; ++number) {
    suite.shard = {number, 3};
    const Results part = run(suite);
    EXPECT_LT(part.measurements.size(), whole.measurements.size() / 2);
    rows += part.measurements.size();
    merge_results(merged, part, "part");
  }
  EXPECT_EQ(rows, whole.measurements.size());
  EXPECT_EQ(merged.measurements.size(), whole.measurements.size());
  EXPECT_EQ(merged.storage, whole.storage);
}

volatile std::sig_atomic_t signals_passed_on = 0;

TEST_F(BenchTest, AnInterruptedRunKeepsWhatItFinished) {
  const auto before = std::signal(SIGINT, [](int /*signal*/) { signals_passed_on = 1; });
  const Results results =
      run(suite_of("prism:4", "^query", {"half-edge"}), [](double /*done*/, std::string_view next) {
        if (next.ends_with("query.V.L")) std::raise(SIGINT);
      });
  std::signal(SIGINT, before);
  EXPECT_EQ(signals_passed_on, 1);
  EXPECT_FALSE(results.complete);
  EXPECT_EQ(results.measurements.size(), 3);
  EXPECT_EQ(read_results(folder), results);
}

TEST_F(BenchTest, CapsAnOpenModelOnlyIfMoreStructuresThenHoldIt) {
  const Results results = run(suite_of("sheet:8", "query.V.E", {"half-edge"}));
  ASSERT_EQ(results.measurements.size(), 2);
  EXPECT_THAT(results.measurements[0].reason, HasSubstr("boundary"));
  EXPECT_TRUE(results.measurements[1].ok());
  EXPECT_TRUE(results.find_model("sheet:8 (capped)")->capped);
  // Or the report would put it first, as it does a user's file.
  EXPECT_EQ(results.find_model("sheet:8 (capped)")->generator, "sheet");
  EXPECT_EQ(run(suite_of("sheet:8", "query.V.E", {"csr"})).models.size(), 1);
}

struct Printed {
  int status = 0;
  std::string out;
  std::string error;
};

Printed command(std::vector<const char*> words) {
  words.insert(words.begin(), "brepbench");
  testing::internal::CaptureStdout();
  testing::internal::CaptureStderr();
  const int status = cli::run(static_cast<int>(words.size()), words.data());
  return {status, testing::internal::GetCapturedStdout(), testing::internal::GetCapturedStderr()};
}

TEST_F(BenchTest, TheCommandFailsOnAWrongAnswerAndSoDoesDiff) {
  const std::string later = folder + "/later";
  const auto bench = [](const char* structure, const std::string& out) {
    return command({"bench", "--model", "prism:4", "--filter", "query.V.V", "--structure",
                    structure, "--out", out.c_str()});
  };
  EXPECT_EQ(bench("half-edge", folder).status, 0);
  const Printed wrong = bench("liar", later);
  EXPECT_EQ(wrong.status, 1);
  EXPECT_THAT(wrong.error, HasSubstr("wrong answer: liar: query.V.V"));
  EXPECT_EQ(command({"diff", folder.c_str(), folder.c_str()}).status, 0);
  EXPECT_EQ(command({"diff", folder.c_str(), later.c_str()}).status, 1);
}

TEST_F(BenchTest, BadUsageIsNamedAndWritesNothing) {
  const std::vector<std::array<const char*, 3>> cases{{"--shard", "3/2", "I/N"},
                                                      {"--shard", "1/x", "I/N"},
                                                      {"--order", "shufled", "shuffled"},
                                                      {"--structure", "half-egde", "half-edge"},
                                                      {"--filter", "(", "no regular"},
                                                      {"--filter", "nothing", "matches no metric"},
                                                      {"--repetitions", "0", "at least 1"},
                                                      {"--model", "absent.obj", "absent.obj"}};
  for (const auto& [option, value, words] : cases) {
    const Printed printed =
        command({"bench", "--model", "prism:4", option, value, "--out", folder.c_str()});
    EXPECT_EQ(printed.status, 2) << option;
    EXPECT_THAT(printed.error, HasSubstr(words));
  }
  EXPECT_TRUE(std::filesystem::is_empty(folder));
}

TEST_F(BenchTest, CompareFuzzesMeasuresAndReports) {
  const Printed printed =
      command({"compare", "prism:4", "--structure", "half-edge", "--filter", "storage|query.V.E",
               "--fuzz-seconds", "0.2", "--out", folder.c_str()});
  EXPECT_EQ(printed.status, 0) << printed.error;
  EXPECT_THAT(printed.out, HasSubstr("half-edge"));
  EXPECT_THAT(printed.out, HasSubstr(folder + "/report.html"));
  EXPECT_GT(read_results(folder).fuzz.value().steps, 0);
}

}  // namespace
}  // namespace brepbench::bench
