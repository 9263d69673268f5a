#include "saboteur.hpp"

#include <brepbench/fuzz/campaign.hpp>
#include <brepbench/fuzz/enumeration.hpp>
#include <brepbench/fuzz/failure_report.hpp>
#include <brepbench/fuzz/rapidcheck/properties.hpp>
#include <brepbench/operators/checking/checked/run_script.hpp>

#include <gmock/gmock.h>

namespace brepbench::fuzz {
namespace {

using testing::HasSubstr;

class PlantedFault : public testing::Test {
 protected:
  void SetUp() override {
    if (sound_structure() == nullptr) GTEST_SKIP() << "no structure here holds every manifold";
  }

  static Campaign against(Sabotage sabotage) {
    Campaign campaign{.structures = {saboteur(sabotage)}, .domain = Domain::manifold};
    campaign.allowance = {.hang_seconds = 0.3, .memory_megabytes = 32};
    return campaign;
  }

  static Failure failure_of(const Campaign& campaign, Invariant invariant, std::size_t most_steps) {
    const Summary summary = run_campaign(campaign);
    if (summary.failures.size() != 1) throw std::logic_error("expected one failure");
    const Failure& failure = summary.failures.front();
    EXPECT_EQ(failure.structure, "saboteur");
    EXPECT_EQ(failure.violation.invariant, invariant) << report_of(failure);
    EXPECT_LE(failure.script.steps.size(), most_steps) << report_of(failure);
    return failure;
  }

  /// Its printed script fails on the saboteur in the same way, and on nothing else.
  static Failure caught(Sabotage sabotage, Invariant invariant, std::size_t most_steps) {
    const Campaign campaign = against(sabotage);
    Failure failure = failure_of(campaign, invariant, most_steps);
    const Script script = parse_script(to_string(failure.script), "shrunk");
    const std::optional<ScriptFault> again = run_script(script, campaign.structures);
    EXPECT_TRUE(again && again->fault.violation().invariant == invariant) << report_of(failure);
    EXPECT_FALSE(run_script(script, {sound_structure(), 1}));
    return failure;
  }
};

TEST_F(PlantedFault, WrongResult) {
  EXPECT_FALSE(caught(Sabotage::wrong_sense, Invariant::snapshot, 3).script.start);
}

TEST_F(PlantedFault, RefusedValidCall) {
  caught(Sabotage::refuses, Invariant::refused_valid_call, 3);
}

TEST_F(PlantedFault, AcceptedBadCall) {
  caught(Sabotage::accepts, Invariant::accepted_bad_call, 1);
}

TEST_F(PlantedFault, WrongInverse) { caught(Sabotage::wrong_inverse, Invariant::inverse, 4); }

TEST_F(PlantedFault, WrongQuery) { caught(Sabotage::wrong_query, Invariant::query, 3); }

TEST_F(PlantedFault, WrongLoad) {
  const Failure failure = caught(Sabotage::wrong_load, Invariant::snapshot, 4);
  EXPECT_LE(failure.script.start.value_or(Snapshot{}).vertices.size(), 2U);
}

TEST_F(PlantedFault, Crash) { failure_of(against(Sabotage::crashes), Invariant::crash, 4); }

TEST_F(PlantedFault, Hang) { failure_of(against(Sabotage::hangs), Invariant::hang, 3); }

TEST_F(PlantedFault, MemoryBlowUp) {
  Campaign campaign = against(Sabotage::eats_memory);
  campaign.allowance.hang_seconds = 5;
  failure_of(campaign, Invariant::memory, 3);
}

TEST_F(PlantedFault, ExceptionReachesJunitAsText) {
  const Failure failure = failure_of(against(Sabotage::throws), Invariant::crash, 4);
  const std::string xml =
      to_junit({.structures = {{"saboteur", 9}, {"other", 9}}, .failures = {failure}}, false);
  EXPECT_THAT(xml, HasSubstr(R"(tests="2" failures="1")"));
  EXPECT_THAT(xml, HasSubstr("&lt;no &quot;holes&quot; today&gt;"));
  EXPECT_THAT(report_of(failure, "it's.ops"),
              HasSubstr(R"(brepbench replay 'it'\''s.ops' --structure saboteur)"));
}

TEST_F(PlantedFault, TheOtherStructuresGoOn) {
  Campaign campaign = against(Sabotage::crashes);
  campaign.structures.push_back(*sound_structure());
  campaign.runs = 12;
  campaign.jobs = 2;
  const Summary summary = run_campaign(campaign);
  ASSERT_EQ(summary.failures.size(), 1U);
  EXPECT_EQ(summary.runs, 12U);
  EXPECT_GT(summary.structures[1].count, summary.structures[0].count);
}

TEST_F(PlantedFault, InBytes) {
  Campaign campaign = against(Sabotage::refuses);
  Choices choices{1};
  campaign.inputs.resize(50);
  for (std::string& input : campaign.inputs) {
    while (input.size() < 200) input += static_cast<char>(choices.below(256));
  }
  failure_of(campaign, Invariant::refused_valid_call, 3);
}

TEST_F(PlantedFault, InTheEnumeration) {
  const Census census = enumerate({{saboteur(Sabotage::wrong_sense)}, surfaces(2)});
  ASSERT_EQ(census.failures.size(), 1U);
  EXPECT_EQ(census.failures.front().violation.invariant, Invariant::snapshot);
}

TEST_F(PlantedFault, InTheProperties) {
  const std::array structures{saboteur(Sabotage::wrong_query)};
  EXPECT_THAT(
      check_properties(structures, whole_search_space(Domain::manifold), 1, 50).counterexample,
      HasSubstr("saboteur: query"));
}

}  // namespace
}  // namespace brepbench::fuzz
