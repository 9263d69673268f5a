#include <brepbench/fuzz/campaign.hpp>
#include <brepbench/fuzz/failure_report.hpp>
#include <brepbench/fuzz/rapidcheck/properties.hpp>
#include <brepbench/fuzz/run/seeded_run.hpp>
#include <brepbench/models/load_model.hpp>
#include <brepbench/operators/checking/checked/run_script.hpp>
#include <brepbench/operators/model/input_error.hpp>
#include <brepbench/operators/model/snapshot/domains.hpp>
#include <brepbench/operators/model/support/files.hpp>

#include <gmock/gmock.h>

#include <unistd.h>

namespace brepbench::fuzz {
namespace {

using testing::IsEmpty;

Campaign of_all_structures(std::uint64_t runs) {
  return {.structures = {registered_plugins().begin(), registered_plugins().end()}, .runs = runs};
}

Summary expect_clean(const Campaign& campaign) {
  Summary summary = run_campaign(campaign);
  for (const Failure& failure : summary.failures) ADD_FAILURE() << report_of(failure);
  return summary;
}

TEST(Campaign, EveryStructureAgreesWithTheReferenceInEveryCase) {
  const Summary summary = expect_clean(of_all_structures(200));
  EXPECT_THAT(gaps_in(summary.coverage), IsEmpty());
  for (const auto& [name, steps] : summary.structures) EXPECT_GT(steps, 2000U) << name;
}

TEST(Campaign, StartsFromLoadedModels) {
  for (const char* model : {"tri-torus:18", "cells:2", "mixed:1"}) {
    Campaign campaign = of_all_structures(4);
    campaign.start = models::load_model(model).snapshot;
    campaign.steps = 50;
    const auto holds = [&](const Plugin& one) { return !why_not(one.domain, *campaign.start); };
    if (std::ranges::any_of(campaign.structures, holds)) {
      EXPECT_EQ(expect_clean(campaign).steps, 200U) << model;
    } else {
      EXPECT_THROW(run_campaign(campaign), InputError);
    }
  }
}

TEST(Campaign, TheSeedAloneDecidesTheRuns) {
  const auto calls = [](std::uint64_t seed, std::uint32_t jobs) {
    std::vector<std::uint64_t> counts;
    const Summary summary = run_campaign({.seed = seed, .runs = 6, .steps = 50, .jobs = jobs});
    counts.reserve(summary.coverage.operators.size());
    for (const Tally& tally : summary.coverage.operators) counts.push_back(tally.count);
    return counts;
  };
  EXPECT_EQ(calls(7, 1), calls(7, 3));
  EXPECT_NE(calls(7, 1), calls(8, 1));
}

TEST(Campaign, WritesASnapshotAfterEachStep) {
  Campaign campaign = of_all_structures(2);
  campaign.structures.resize(1);
  campaign.snapshots_file = testing::TempDir() + "snapshots-" + std::to_string(getpid());
  const Summary summary = expect_clean(campaign);
  EXPECT_EQ(std::ranges::count(read_file(campaign.snapshots_file), '\n'), summary.steps);
  unlink(campaign.snapshots_file.c_str());
  campaign.snapshots_file = "/dev/full";
  EXPECT_THROW(run_campaign(campaign), InputError);
}

TEST(Campaign, RefusesWhatCannotBeDone) {
  EXPECT_THROW(run_campaign({.runs = {}}), InputError);
  EXPECT_THROW(run_campaign({.jobs = 0}), InputError);
  EXPECT_THROW(run_campaign({.inputs = {"bytes"}}), InputError);
  EXPECT_THROW(run_campaign({.snapshots_file = "unused"}), InputError);
}

class InEachDomain : public testing::TestWithParam<Domain> {};

TEST_P(InEachDomain, RunsAreLongAndStayInsideAndTheirScriptsReplay) {
  const Shared<Journal> journal;
  Snapshot last;
  std::size_t outside = 0;
  const Setting setting{.after_step = [&](const CheckedModel& model) {
    last = model.snapshot();
    outside += why_not(GetParam(), last) ? 1 : 0;
  }};
  for (std::uint64_t seed = 0; seed < 10; ++seed) {
    Choices choices{seed};
    play_seeded(setting, {whole_search_space(GetParam()), 100, 32}, choices, *journal);
    const Script script = parse_script(journal->script_text(), "journal");
    EXPECT_GE(script.steps.size(), 100U);
    CheckedModel replayed = start_of(script, {}, {});
    ScriptRunner runner{replayed, script.source};
    for (const ScriptStep& step : script.steps) runner.run(step);
    EXPECT_TRUE(replayed.snapshot() == last);
  }
  EXPECT_LT(outside, 30U) << "only the rare strays may leave the domain";
}

TEST_P(InEachDomain, TheStatefulPropertiesHold) {
  const SearchSpace search_space = whole_search_space(GetParam());
  const PropertyResult result = check_properties(registered_plugins(), search_space, 1, 40);
  EXPECT_EQ(result.counterexample, "");
  if (GetParam() != Domain::complex) return;
  for (const auto& [name, calls] : result.coverage.operators) EXPECT_GT(calls, 0U) << name;
}

INSTANTIATE_TEST_SUITE_P(, InEachDomain, testing::ValuesIn(all_domains), [](const auto& test) {
  std::string name{to_string(test.param)};
  std::ranges::replace(name, '-', '_');
  return name;
});

}  // namespace
}  // namespace brepbench::fuzz
