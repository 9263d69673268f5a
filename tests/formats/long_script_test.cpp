#include <brepbench/models/formats/readers.hpp>
#include <brepbench/operators/reference/reference.hpp>

#include <gtest/gtest.h>
#include <malloc.h>

namespace brepbench::models {
namespace {

std::size_t heap_in_use() {
  const struct mallinfo2 heap = mallinfo2();
  return heap.uordblks + heap.hblkhd;
}

/// Each strut lengthens the one loop, and all of them can be undone.
double bytes_per_strut(int struts) {
  const std::size_t before = heap_in_use();
  Reference model;
  Fan fan{model.apply(MakeSphere{})->made.loop};
  for (int strut = 0; strut < struts; ++strut) {
    EXPECT_TRUE(model.apply(MakeStrut{fan}));
    fan = Fan{Blade{2 * strut + 1}};
  }
  return static_cast<double>(heap_in_use() - before) / struts;
}

TEST(LongScripts, TakeMemoryInProportionToTheirLength) {
  const double short_script = bytes_per_strut(128);
  if (short_script == 0) GTEST_SKIP() << "a sanitizer has replaced the allocator";
  EXPECT_LT(bytes_per_strut(1024), 2 * short_script);
}

TEST(LongScripts, CanUndoWhatFollowsAStepThatStays) {
  const char* script =
      "brepbench script 1\nMVFS\nMVFS\nMVFS\nundo\nrefuse same-loop: join_loops from=l0 to=l0\n"
      "undo\nMVFS\nMVFS\nundo\n";
  EXPECT_EQ(read_script_model(script, "f").snapshot.faces.size(), 2U);
}

}  // namespace
}  // namespace brepbench::models
