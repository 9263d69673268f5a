#include "made_up_runs.hpp"

#include <random>

namespace brepbench {
namespace {

using testing::ElementsAre;

RatioOutcome outcome_between(const std::vector<double>& a, const std::vector<double>& b) {
  return ratio_of(timed("a", "q", a), timed("b", "q", b)).outcome;
}

TEST(Statistics, AnOutlierMovesNeitherMedianNorSpread) {
  const SampleSummary summary = summarize(std::vector<double>{11, 500, 10, 9, 12});
  EXPECT_EQ(summary.median, 11);
  EXPECT_EQ(summary.spread, 1);
}

TEST(Statistics, SamplesStayAsTheyWereTaken) {
  Measurement a;
  Measurement b;
  for (const double speed : {4, 2, 8}) {
    add_round(std::vector<RoundOfSamples>{{&a, {speed}}, {&b, {3 * speed}}});
  }
  EXPECT_THAT(a.samples, ElementsAre(4, 2, 8));
  EXPECT_EQ(b.value, 12);
  EXPECT_EQ(b.rounds.back(), (SampleRound{.number = 2, .size = 1}));
}

TEST(Ratio, HasThreeOutcomes) {
  EXPECT_EQ(outcome_between(steady(10), steady(10.5)), RatioOutcome::equal);
  EXPECT_EQ(outcome_between(steady(10), steady(12)), RatioOutcome::differs);
  EXPECT_EQ(outcome_between(steady(10), {10, 14, 8, 13, 7, 10, 15, 6, 10}),
            RatioOutcome::too_noisy);
}

TEST(Ratio, NoiseMakesNoTie) {
  EXPECT_EQ(outcome_between({7.3, 3, 12, 7, 15, 4, 9}, {1.3, 1.3, 2.6, 1.2, 2.4, 1.3, 1.4}),
            RatioOutcome::differs);
  EXPECT_EQ(outcome_between({10}, {10}), RatioOutcome::too_noisy);
  EXPECT_EQ(outcome_between({230}, {10}), RatioOutcome::differs);
}

TEST(Ratio, ASlowSpellThatStrikesBothCancels) {
  EXPECT_EQ(outcome_between({10, 20, 10, 30, 20}, {10.2, 20.4, 10.1, 30.3, 20.5}),
            RatioOutcome::equal);
  EXPECT_EQ(outcome_between({10, 20, 10, 30, 20}, {12, 24, 12.1, 36.2, 24}), RatioOutcome::differs);
}

TEST(Ratio, FiguresThatLieApartNeverTieWhateverThePairsSay) {
  EXPECT_EQ(
      outcome_between({10, 10, 10, 10, 10, 20, 20, 20, 20}, {10, 10, 10, 10, 20, 20, 20, 20, 20}),
      RatioOutcome::too_noisy);
}

TEST(Ratio, TimesOfTwoRunsNeverTie) {
  const auto against_other_run = [](double value) {
    return ratio_of(timed("a", "q", steady(value)), timed("b", "q", steady(10), {2})).outcome;
  };
  EXPECT_EQ(against_other_run(10), RatioOutcome::too_noisy);
  EXPECT_EQ(against_other_run(16), RatioOutcome::too_noisy);
  EXPECT_EQ(against_other_run(30), RatioOutcome::differs);
}

TEST(Ratio, CountsAreExact) {
  EXPECT_FALSE(is_tie(counted("c", 100), counted("c", 101)));
  EXPECT_TRUE(is_tie(counted("c", 100), counted("c", 100)));
}

TEST(Ratio, TheIntervalHoldsTheTruthAbout95TimesIn100) {
  std::mt19937 random(1);
  std::lognormal_distribution<double> noise(0, 0.1);
  for (const std::size_t count : {3, 7, 9, 21}) {
    int covered = 0;
    for (int trial = 0; trial < 1000; ++trial) {
      std::vector<double> a(count);
      std::vector<double> b(count);
      for (double& sample : a) sample = 3 * noise(random);
      for (double& sample : b) sample = 2 * noise(random);
      const PairedRatio ratio = ratio_of(timed("a", "q", a), timed("b", "q", b));
      covered += ratio.low <= 1.5 && 1.5 <= ratio.high ? 1 : 0;
    }
    EXPECT_NEAR(covered, 950, 25) << count;
  }
}

TEST(Ratio, OfMeansPairsTheRoundsThatAllPartsHave) {
  Measurement longer = timed("a", "q", {1, 4});
  add_round(std::vector<RoundOfSamples>{{&longer, {9}}}, {1});
  const Measurement shorter = timed("a", "r", {4, 16});
  const Measurement mean = geometric_mean_of(std::vector<const Measurement*>{&longer, &shorter});
  EXPECT_THAT(mean.samples,
              ElementsAre(testing::DoubleNear(2, 1e-9), testing::DoubleNear(8, 1e-9)));
}

}  // namespace
}  // namespace brepbench
