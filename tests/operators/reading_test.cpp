#include "loaded.hpp"

#include <gmock/gmock.h>

#include <utility>

namespace brepbench {
namespace {

TEST(Reading, NamesTheHandlesThatAreWronglyLiveOrDead) {
  const Loaded model{registered_plugins().front(), "tri-torus:18"};
  Numbering order = model.handles;
  const Vertex forgotten = std::exchange(order.vertices.back(), Vertex{99});
  Reading reading;
  const std::optional<Violation> violation = model.subject->read(order, reading);
  ASSERT_TRUE(violation);
  EXPECT_THAT(violation->message,
              testing::HasSubstr("live, but should be dead: " + to_string(forgotten)));
  EXPECT_THAT(violation->message, testing::HasSubstr("dead, but should be live: v99"));
}

}  // namespace
}  // namespace brepbench
