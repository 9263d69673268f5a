// step.*: one step from every feather, or from every blade.
#include <brepbench/bench/metrics/metric.hpp>
#include <brepbench/bench/metrics/read_trial.hpp>

namespace brepbench::bench {
namespace {

using FeatherMove = Feather (SnapshotSteps::*)(Feather) const;

class StepComparison final : public Comparison {
 public:
  /// Without a `move`, the step is from blade to blade round an edge.
  StepComparison(const BenchModel& input, ReadLoop TimedLoops::* loop, FeatherMove move)
      : loop_(loop), per_blade_(move == nullptr ? 1 : 2) {
    queries_.questions = numbers_below(per_blade_ * input.snapshot.blades.size());
    for (const std::uint32_t from : queries_.questions) {
      queries_.answers.push_back({move == nullptr ? input.index.radial_next(Blade{from}).index()
                                                  : (input.index.*move)(feather_of(from)).code()});
    }
  }

  [[nodiscard]] Labels labels() const override { return {"ns/step"}; }

  [[nodiscard]] Entry enter(const LoadedStructure& loaded) const override {
    if (queries_.questions.empty()) throw Unsupported("the model has no blade");
    std::vector<std::uint32_t> names;
    for (const std::uint32_t blade : loaded.indices(Kind::blade)) {
      for (std::uint32_t side = 0; side < per_blade_; ++side) {
        names.push_back(per_blade_ * blade + side);
      }
    }
    ReadTrial::Reader reader{std::bind_front(loaded.loops().*loop_, std::cref(loaded.subject())),
                             names, names};
    return std::make_unique<ReadTrial>(queries_, std::move(reader), [this](std::uint32_t from) {
      return per_blade_ == 1 ? to_string(Element{Blade{from}}) : to_string(Nook{feather_of(from)});
    });
  }

 private:
  ReadLoop TimedLoops::* loop_;
  std::uint32_t per_blade_;
  QuerySet queries_;
};

}  // namespace

void add_step_metrics(std::vector<Metric>& metrics) {
  metrics.push_back(metric_of<StepComparison>("step.next_side", &TimedLoops::next_side,
                                              &SnapshotSteps::across_wedge));
  metrics.push_back(
      metric_of<StepComparison>("step.radial_next", &TimedLoops::radial_next, FeatherMove{}));
  metrics.push_back(metric_of<StepComparison>("step.next_in_disk", &TimedLoops::next_in_disk,
                                              &SnapshotSteps::next_in_disk));
}

}  // namespace brepbench::bench
