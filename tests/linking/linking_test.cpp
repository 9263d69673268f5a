#include <brepbench/bench/heap/heap_ledger.hpp>
#include <brepbench/bench/metrics/catalogue.hpp>

#include <gtest/gtest.h>

#include "linking/library/sphere.hpp"

namespace brepbench::bench {
namespace {

TEST(Linking, TheBenchLibraryLeavesOperatorNewAlone) {
  // The catalogue brings in every metric, that of the heap too.
  EXPECT_FALSE(all_metrics().empty());
  EXPECT_FALSE(HeapLedger{}.sees_allocations());
}

TEST(Linking, TheStaticLibrariesWorkInsideASharedOne) {
  EXPECT_GT(structures_that_make_a_sphere(), 0);
}

}  // namespace
}  // namespace brepbench::bench
