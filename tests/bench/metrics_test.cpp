#include "bench_fixture.hpp"

#include <brepbench/bench/heap/heap_counter.hpp>
#include <brepbench/bench/metrics/catalogue.hpp>
#include <brepbench/operators/model/support/files.hpp>

namespace brepbench::bench {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

class EveryMetric : public BenchTest, public testing::WithParamInterface<const char*> {};

TEST_P(EveryMetric, IsAnsweredRightlyOrRefusedWithAReason) {
  Suite suite = suite_of(GetParam(), "");
  suite.items[0].orders = {models::Order::shuffled};
  const Results results = run(suite);
  EXPECT_THAT(results.faults, IsEmpty());
  EXPECT_EQ(results.measurements.size(),
            all_metrics().size() * results.structures.size() * results.models.size());
  for (const Measurement& row : results.measurements) {
    EXPECT_TRUE(row.ok() ? row.value > 0 : !row.reason.empty()) << row.structure << row.metric;
  }
}

INSTANTIATE_TEST_SUITE_P(Generators, EveryMetric,
                         testing::Values("tri-torus:60", "prism:5", "cells:2", "tets:1", "sheet:8",
                                         "wireframe:12", "book:4", "cones:3", "mixed:40",
                                         "nested:3", "bubbles:9"));

TEST_F(BenchTest, AStructureOfTheWidestDomainRunsEverythingOnATorus) {
  const Results results = run(suite_of("tri-torus:60", ""));
  for (const StructureInfo& structure : results.structures) {
    if (structure.operators.size() != operator_count) continue;
    for (const Measurement& row : results.measurements) {
      EXPECT_TRUE(row.structure != structure.name || row.ok()) << row.metric << ": " << row.reason;
    }
  }
}

TEST_F(BenchTest, OperatorCallsAreValidWhereWiresShareTheCorners) {
  const std::string file = folder + "/handle.obj";
  write_file(file, "v 0 0 0\nv 1 0 0\nv 0 1 0\nv 0 0 1\nf 1 2 3\nl 1 4 2\nl 3 4\n");
  EXPECT_THAT(run(suite_of(file, "^operator")).faults, IsEmpty());
}

TEST_F(BenchTest, CountsHalfEdgeAsLeeAndLeeDo) {
  const Results results = run(suite_of("hex-torus:400", "paper_fields", {"half-edge"}));
  ASSERT_EQ(results.measurements.size(), 1);
  EXPECT_NEAR(results.measurements[0].value, 44, 0.1);
}

TEST_F(BenchTest, LabelsAQueryWithoutResults) {
  const Results results = run(suite_of("wireframe:12", "query.E.F", {"csr"}));
  EXPECT_TRUE(results.measurements.at(0).per_call);
  EXPECT_EQ(results.measurements.at(0).unit, "ns/call");
}

TEST_F(BenchTest, StopsAQuadraticSweep) {
  const Results results = run(suite_of("prism:4", "query.E.E", {"half-edge"}));
  EXPECT_FALSE(results.measurements.at(0).sampled);
  const BenchModel book(plan_of(suite_of("book:3200", "query.F.F", {"csr"})).models.at(0), 1);
  EXPECT_TRUE(metrics_matching({"query.F.F"}).at(0)->compare_on(book)->labels().sampled);
}

TEST_F(BenchTest, AWrongQueryIsAFaultAndHasNoMeasurement) {
  const Results results = run(suite_of("prism:4", R"(^query\.V\.[VE])", {"liar", "half-edge"}));
  EXPECT_THAT(results.faults,
              ElementsAre("liar: query.V.V on prism:4 (given): wrong answer for v0"));
  EXPECT_EQ(results.find("prism:4", "given", "liar", "query.V.V"), nullptr);
  EXPECT_EQ(results.measurements.size(), 3);
}

TEST_F(BenchTest, UndeclaredMemoryIsAFault) {
  EXPECT_THAT(run(suite_of("hex-torus:200", R"(\.heap_bytes)", {"liar"})).faults,
              ElementsAre(HasSubstr("heap bytes but holds")));
}

TEST_F(BenchTest, EachKindOfLoopIsChecked) {
  Suite suite = suite_of("tri-torus:60", "next_side|make_ring|build.op|workload", {"half-edge"});
  TimedLoops& loops = suite.contenders[0].loops;
  loops.next_side = loops.next_in_disk;
  loops.trace_shells = [](const Subject&, std::span<const Face> faces) -> Checksum {
    return faces.size();
  };
  loops.pairs[Operator{MakeRing{}}.index()] = [](Subject& subject, std::span<Operator> calls) {
    ASSERT_TRUE(subject.apply(calls.front()));
  };
  loops.build = [](Subject&, std::span<const BuildStep>, std::span<Blade>) {};
  loops.smooth = loops.subdivide = loops.remesh = loops.sweep = [](Subject&, WorkloadData&) {};
  const Results results = run(suite);
  for (const char* metric : {"next_side", "make_ring", "build.operators", "trace_shells", "smooth",
                             "subdivide", "remesh", "sweep"}) {
    EXPECT_THAT(results.faults, testing::Contains(HasSubstr(metric)));
  }
}

TEST(HeapCounter, CountsWhatIsAskedForUntilItIsFreed) {
  auto earlier = std::make_unique<int>();
  const HeapCounter counter;
  auto block = std::make_unique<std::array<char, 1001>>();
  earlier.reset();
  const std::size_t held = counter.live_bytes();
  block.reset();
  const std::size_t left = counter.live_bytes();
  EXPECT_EQ(held, 1001);
  EXPECT_EQ(left, 0);
}

}  // namespace
}  // namespace brepbench::bench
