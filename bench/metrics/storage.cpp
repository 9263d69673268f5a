// storage.*: exact counts, read from the records that each structure declares.
#include <brepbench/bench/heap/heap_ledger.hpp>
#include <brepbench/bench/metrics/metric.hpp>
#include <brepbench/bench/offset_arrays.hpp>

#include <algorithm>

namespace brepbench::bench {
namespace {

/// For the structure's own object, which holds no record.
constexpr std::size_t undeclared_allowance = 4096;
constexpr std::size_t editing_rounds = 10;

/// Measured by destroying the subject, so that scratch memory which outlives it is left out.
std::size_t confirmed_heap_bytes(std::unique_ptr<Subject> subject, const HeapLedger& ledger) {
  const std::size_t declared = heap_bytes(subject->storage());
  if (!ledger.sees_allocations()) return declared;
  const std::size_t before = ledger.live_bytes();
  subject.reset();
  const std::size_t counted = before - ledger.live_bytes();
  const auto [low, high] = std::minmax(declared, counted);
  if (high - low > undeclared_allowance + low / 100) {
    throw WrongAnswer("it declares " + std::to_string(declared) + " heap bytes but holds " +
                      std::to_string(counted));
  }
  return declared;
}

/// In each round, another tenth of the edges is split and then joined again, both at random.
void edit_heavily(const BenchModel& input, Subject& subject, const Numbering& handles) {
  const std::vector<std::uint32_t> edges = input.shuffled(handles.edges.size());
  for (std::size_t round = 0; round < editing_rounds; ++round) {
    std::vector<Operator> undos;
    for (std::size_t i = round; i < edges.size(); i += editing_rounds) {
      undos.push_back(apply_valid(subject, SplitEdge{handles.edges[edges[i]]}).inverse);
    }
    for (const std::uint32_t i : input.shuffled(undos.size())) apply_valid(subject, undos[i]);
  }
}

class PerSizeComparison : public Comparison {
 public:
  PerSizeComparison(const BenchModel& input, std::string_view unit) : input_(input), unit_(unit) {}
  [[nodiscard]] Labels labels() const override { return {input_.per_size(unit_)}; }

 protected:
  [[nodiscard]] const BenchModel& input() const { return input_; }
  [[nodiscard]] double per_size(std::size_t total) const {
    return static_cast<double>(total) / static_cast<double>(input_.size());
  }

 private:
  const BenchModel& input_;
  std::string_view unit_;
};

class LinkComparison final : public PerSizeComparison {
 public:
  using Rule = std::size_t (*)(const Storage&);
  LinkComparison(const BenchModel& input, Rule rule)
      : PerSizeComparison(input, "links"), rule_(rule) {}

  [[nodiscard]] Entry enter(const LoadedStructure& loaded) const override {
    return per_size(rule_(loaded.subject().storage()));
  }
  [[nodiscard]] Entry enter_limit(const OffsetArrays& arrays) const override {
    return per_size(rule_(arrays.storage()));
  }

 private:
  Rule rule_;
};

enum class History : std::uint8_t { loaded, edited };

class HeapComparison final : public PerSizeComparison {
 public:
  HeapComparison(const BenchModel& input, History history)
      : PerSizeComparison(input, "bytes"), history_(history) {}

  [[nodiscard]] Entry enter(const LoadedStructure& loaded) const override {
    const HeapLedger ledger;
    std::unique_ptr<Subject> subject = loaded.plugin().make();
    const Numbering handles = subject->load(input().snapshot);
    if (history_ == History::edited) {
      edit_heavily(input(), *subject, handles);
      loaded.expect_restored(input(), *subject, handles);
    }
    return per_size(confirmed_heap_bytes(std::move(subject), ledger));
  }
  [[nodiscard]] Entry enter_limit(const OffsetArrays& arrays) const override {
    if (history_ == History::edited) return Comparison::enter_limit(arrays);
    return per_size(heap_bytes(arrays.storage()));
  }

 private:
  History history_;
};

}  // namespace

void add_storage_metrics(std::vector<Metric>& metrics) {
  metrics.push_back(metric_of<LinkComparison>("storage.fields", &stored_links));
  metrics.push_back(metric_of<LinkComparison>("storage.paper_fields", &paper_links));
  metrics.push_back(metric_of<HeapComparison>("storage.heap_bytes", History::loaded));
  metrics.push_back(metric_of<HeapComparison>("storage.edited_heap_bytes", History::edited));
}

}  // namespace brepbench::bench
