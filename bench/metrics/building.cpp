// build.load and build.operators: from an empty model to the given one.
#include <brepbench/bench/metrics/build_plan.hpp>
#include <brepbench/bench/metrics/metric.hpp>
#include <brepbench/operators/model/snapshot/canonical.hpp>

#include <algorithm>

namespace brepbench::bench {
namespace {

/// Each batch fills a model of its own, so that destroying it is not timed.
class FillTrial : public Trial {
 public:
  FillTrial(const BenchModel& input, const LoadedStructure& loaded)
      : input_(input), loaded_(loaded) {}

  [[nodiscard]] std::size_t items() const override { return input_.size(); }
  void prepare(std::size_t batches) override {
    while (subjects_.size() < batches) subjects_.push_back(loaded_.plugin().make());
  }
  void release() override { subjects_.clear(); }

 protected:
  const BenchModel& input_;
  const LoadedStructure& loaded_;
  std::vector<std::unique_ptr<Subject>> subjects_;
};

class LoadTrial final : public FillTrial {
 public:
  using FillTrial::FillTrial;
  void run(std::size_t batch) override { handles_ = subjects_[batch]->load(input_.snapshot); }
  void check() override { loaded_.expect_restored(input_, *subjects_.back(), handles_); }

 private:
  Numbering handles_;
};

class BuildTrial final : public FillTrial {
 public:
  BuildTrial(const BenchModel& input, const LoadedStructure& loaded,
             std::span<const BuildStep> plan)
      : FillTrial(input, loaded), plan_(plan), blades_(input.snapshot.blades.size()) {}

  void run(std::size_t batch) override { loaded_.loops().build(*subjects_[batch], plan_, blades_); }

  /// The plan leaves out how surfaces nest, so regions are not compared.
  void check() override {
    const Subject& subject = *subjects_.back();
    Snapshot built = read_checked(subject, order_of(subject)).snapshot;
    drop_regions(built);
    if (const auto difference = first_difference(input_.snapshot, built)) {
      throw WrongAnswer(to_string(*difference));
    }
  }

 private:
  /// Only the blades' handles were noted; each other element is found from one of its blades.
  [[nodiscard]] Numbering order_of(const Subject& subject) const {
    Numbering live = subject.handles();
    live.blades = blades_;
    const Snapshot built = read_checked(subject, live).snapshot;
    const SnapshotSteps found(built);
    const SnapshotSteps& wanted = input_.index;
    Numbering order = live;
    for (std::size_t number = 0; number < blades_.size(); ++number) {
      const Blade blade{number};
      order.vertices.at(wanted.start(blade).index()) = live.vertices[found.start(blade).index()];
      order.edges.at(wanted.edge(blade).index()) = live.edges[found.edge(blade).index()];
      order.faces.at(wanted.face(blade).index()) = live.faces[found.face(blade).index()];
    }
    return order;
  }

  std::span<const BuildStep> plan_;
  std::vector<Blade> blades_;
};

class LoadComparison final : public Comparison {
 public:
  explicit LoadComparison(const BenchModel& input) : input_(input) {}

  [[nodiscard]] Labels labels() const override { return {input_.per_size("ns")}; }
  [[nodiscard]] Entry enter(const LoadedStructure& loaded) const override {
    return std::make_unique<LoadTrial>(input_, loaded);
  }

 private:
  const BenchModel& input_;
};

class BuildComparison final : public Comparison {
 public:
  explicit BuildComparison(const BenchModel& input)
      : input_(input), plan_(plan_build(input.index)) {}

  [[nodiscard]] Labels labels() const override { return {input_.per_size("ns")}; }
  [[nodiscard]] Entry enter(const LoadedStructure& loaded) const override {
    if (loaded.loops().build == nullptr) {
      throw Unsupported("it lacks operators that start a surface or give it a handle");
    }
    if (!plan_) {
      throw Unsupported("only closed manifolds without holes in faces or self-loops are so built");
    }
    return std::make_unique<BuildTrial>(input_, loaded, *plan_);
  }

 private:
  const BenchModel& input_;
  std::optional<std::vector<BuildStep>> plan_;
};

}  // namespace

void add_build_metrics(std::vector<Metric>& metrics) {
  metrics.push_back(metric_of<LoadComparison>("build.load"));
  metrics.push_back(metric_of<BuildComparison>("build.operators"));
}

}  // namespace brepbench::bench
