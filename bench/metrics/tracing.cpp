// workload.trace_shells: finds the sides of each shell by walking, not from the stored lists.
// It does not cross vertices, since only the structures with corners could.
#include <brepbench/bench/metrics/metric.hpp>

namespace brepbench::bench {
namespace {

Checksum expected_trace(const BenchModel& input) {
  const auto side_of = [&](Feather feather) {
    return 2 * input.index.face(feather.blade()).index() + index(feather.side());
  };
  std::vector<Checksum> sizes(2 * input.snapshot.faces.size());
  DisjointSets patches(sizes.size());
  for (std::uint32_t code = 0; code < 2 * input.snapshot.blades.size(); ++code) {
    patches.unite(side_of(feather_of(code)), side_of(input.index.across_wedge(feather_of(code))));
  }
  for (std::uint32_t side = 0; side < sizes.size(); ++side) ++sizes[patches.find(side)];
  Checksum squares = 0;
  for (const Checksum size : sizes) squares += size * size;
  return squares;
}

class TraceTrial final : public Trial {
 public:
  TraceTrial(const LoadedStructure& loaded, Checksum expected)
      : loaded_(loaded), expected_(expected) {}

  [[nodiscard]] std::size_t items() const override { return loaded_.numbering().faces.size(); }
  void run(std::size_t /*batch*/) override {
    errors_ |=
        loaded_.loops().trace_shells(loaded_.subject(), loaded_.numbering().faces) ^ expected_;
  }
  void check() override {
    if (errors_ != 0) throw WrongAnswer("the traced patches are not the model's");
  }

 private:
  const LoadedStructure& loaded_;
  Checksum expected_;
  Checksum errors_ = 0;
};

class TraceComparison final : public Comparison {
 public:
  explicit TraceComparison(const BenchModel& input) : expected_(expected_trace(input)) {}

  [[nodiscard]] Labels labels() const override { return {"ns/face"}; }
  [[nodiscard]] Entry enter(const LoadedStructure& loaded) const override {
    if (loaded.numbering().faces.empty()) throw Unsupported("the model has no face");
    return std::make_unique<TraceTrial>(loaded, expected_);
  }

 private:
  Checksum expected_;
};

}  // namespace

void add_tracing_metric(std::vector<Metric>& metrics) {
  metrics.push_back(metric_of<TraceComparison>("workload.trace_shells"));
}

}  // namespace brepbench::bench
