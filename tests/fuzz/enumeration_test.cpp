#include <brepbench/fuzz/enumerate/calls.hpp>
#include <brepbench/fuzz/enumerate/model_shape.hpp>
#include <brepbench/fuzz/failure_report.hpp>
#include <brepbench/fuzz/generation/opening.hpp>
#include <brepbench/fuzz/generation/tamper.hpp>
#include <brepbench/models/load_model.hpp>

#include <gmock/gmock.h>

#include <set>

namespace brepbench::fuzz {
namespace {

using testing::ElementsAre;

Census clean_census(const Space& space) {
  Census census = enumerate({{registered_plugins().begin(), registered_plugins().end()}, space, 2});
  for (const Failure& failure : census.failures) ADD_FAILURE() << report_of(failure);
  return census;
}

// Tutte (1963), and Walsh and Lehman (1972).
TEST(Enumeration, ReachesEveryRootedMap) {
  EXPECT_THAT(clean_census(surfaces(3)).rooted_maps,
              ElementsAre(ElementsAre(1, 2, 9, 54), ElementsAre(0, 0, 1, 20)));
}

// Nothing, a vertex, two vertices, a wire between them, and a self-loop with or without a vertex
// beside it.
TEST(Enumeration, CountsTheSmallestWireframes) {
  EXPECT_EQ(clean_census(complexes({2, 1, 0, 0, 0})).models, 6U);
}

TEST(Enumeration, ChecksSmallComplexes) {
  EXPECT_GT(clean_census(complexes({2, 2, 1, 0, 4})).calls, 1000U);
}

TEST(Enumeration, MissesNoResultThatABlindCallReaches) {
  const Space space = complexes({});
  const Generator generator{space.search_space, {3, 3, 3, 1, 6}};
  Choices choices{5};
  for (int round = 0; round < 30; ++round) {
    Reference model{draw_opening(generator, 8, choices)};
    std::set<std::pair<std::size_t, std::string>> results;
    for_each_call(model, space, [&](const Operator& op) {
      results.emplace(op.index(), shape_of(model.snapshot()).code);
    });
    for (int tries = 0; tries < 500; ++tries) {
      Picker pick{model, choices, Domain::complex};
      const Operator op = model.complete(propose_tampered(generator.any_kind(choices), pick));
      if (!model.apply(op)) continue;
      EXPECT_TRUE(results.contains({op.index(), shape_of(model.snapshot()).code})) << to_string(op);
      model.undo();
    }
  }
}

TEST(Shape, ACubeHasItsRotations) {
  EXPECT_EQ(shape_of(models::load_model("prism:4").snapshot).automorphisms, 24U);
  EXPECT_EQ(shape_of(models::load_model("prism:5").snapshot).automorphisms, 10U);
}

TEST(Shape, SurvivesRenumbering) {
  const Generator generator{whole_search_space(Domain::complex), {4, 5, 3, 2, 10}};
  Choices choices{9};
  int renumbered = 0;
  for (int round = 0; round < 200; ++round) {
    const Snapshot before = draw_opening(generator, 12, choices);
    Reference model{before};
    for (int tries = 0; tries < 30; ++tries) {
      const auto op = generator.draw(model, generator.any_kind(choices), choices);
      if (!op) continue;
      ASSERT_TRUE(model.apply(Operator{model.apply(*op)->inverse}));
    }
    renumbered += model.snapshot() != before ? 1 : 0;
    EXPECT_TRUE(shape_of(model.snapshot()).code == shape_of(before).code) << round;
  }
  EXPECT_GT(renumbered, 100);
}

TEST(Shape, IgnoresDirectionsButNotSides) {
  const auto strut = [](Side facing, Sense sense) {
    Reference model;
    const Made sphere = model.apply(MakeSphere{unbounded_region, facing})->made;
    EXPECT_TRUE(model.apply(MakeStrut{Fan{sphere.loop}, sense}));
    return shape_of(model.snapshot()).code;
  };
  EXPECT_EQ(strut(Side::front, Sense::forward), strut(Side::front, Sense::backward));
  EXPECT_NE(strut(Side::front, Sense::forward), strut(Side::back, Sense::forward));
}

TEST(Choices, AnOdometerGivesEachOutcomeOnce) {
  std::vector<std::vector<int>> outcomes;
  Choices choices = Choices::exhaustive();
  do {
    outcomes.push_back(choices.one_in(9) ? std::vector{0} : choices.subset(std::vector{1, 2}));
  } while (choices.advance());
  using List = std::vector<int>;
  EXPECT_THAT(outcomes, ElementsAre(List{0}, List{}, List{2}, List{1}, List{1, 2}));
}

}  // namespace
}  // namespace brepbench::fuzz
