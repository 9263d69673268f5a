#include <brepbench/operators/generic/navigation/marks.hpp>
#include <brepbench/operators/generic/primitives/smaller.hpp>

#include <gtest/gtest.h>

namespace brepbench {
namespace {

TEST(Marks, KeepTheirOrderPastTheInlineArray) {
  Marks<Edge> marks;
  for (std::uint32_t i = 0; i < 100; ++i) EXPECT_TRUE(marks.insert(Edge{1000 - 7 * i}));
  for (std::uint32_t i = 0; i < 100; ++i) {
    EXPECT_FALSE(marks.insert(Edge{1000 - 7 * i}));
    EXPECT_EQ(marks[i], Edge{1000 - 7 * i});
  }
  EXPECT_EQ(marks.size(), 100U);
  EXPECT_FALSE(marks.contains(Edge{999}));
}

TEST(Marks, SeeNothingOfOtherWalksPastOrPresent) {
  const auto fill = [](Marks<Face>& marks) {
    for (std::uint32_t i = 0; i < 50; ++i) EXPECT_TRUE(marks.insert(Face{i}));
  };
  Marks<Face> outer;
  fill(outer);
  for (int round = 0; round < 2; ++round) {
    Marks<Face> inner;
    fill(inner);
  }
  EXPECT_TRUE(outer.contains(Face{49}));
}

struct Weighing {
  detail::Smaller<Part> smaller;
  std::size_t visits = 0;
};

Weighing weigh(std::uint32_t first, std::uint32_t second) {
  Weighing result;
  result.smaller = detail::smaller_of<Part>([&](detail::Which which, VisitorRef<Part> visitor) {
    for (std::uint32_t i = 0; i < (which == detail::Which::first ? first : second); ++i) {
      ++result.visits;
      if (!visitor(Part{Edge{i}})) return false;
    }
    return true;
  });
  return result;
}

TEST(SmallerOf, CostsWhatTheShorterWalkDoes) {
  const Weighing left = weigh(100, 1'000'000);
  const Weighing right = weigh(1'000'000, 100);
  EXPECT_EQ(left.smaller.which, detail::Which::first);
  EXPECT_EQ(right.smaller.which, detail::Which::second);
  for (const Weighing& weighing : {left, right}) {
    EXPECT_EQ(weighing.smaller.items.size(), 100U);
    EXPECT_LE(weighing.visits, 800U);
  }
}

TEST(SmallerOf, GivesATieToTheFirst) {
  for (const std::uint32_t size : {1U, 16U, 40U}) {
    EXPECT_EQ(weigh(size, size).smaller.which, detail::Which::first);
  }
}

}  // namespace
}  // namespace brepbench
