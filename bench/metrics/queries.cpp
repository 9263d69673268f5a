// query.X.Y and random.X.Y.
#include <brepbench/bench/metrics/metric.hpp>
#include <brepbench/bench/metrics/read_trial.hpp>
#include <brepbench/bench/offset_arrays.hpp>

namespace brepbench::bench {
namespace {

/// Many faces on one edge, or edges at one vertex, make some sweeps quadratic.
constexpr std::size_t most_swept_results = 10'000'000;

enum class Visit : std::uint8_t { in_order, at_random };

class QueryComparison final : public Comparison {
 public:
  QueryComparison(const BenchModel& input, Visit visit, Kind from, Kind to)
      : answers_(input.answers), from_(from), to_(to) {
    const std::size_t count = answers_.count(from);
    queries_.questions = visit == Visit::in_order ? numbers_below(count) : input.shuffled(count);
    for (const std::uint32_t number : queries_.questions) {
      if (queries_.answers.items.size() >= most_swept_results) break;
      answers_.append({from, number}, to, queries_.answers.items);
      queries_.answers.close_list();
    }
    queries_.questions.resize(queries_.answers.size());
  }

  [[nodiscard]] Labels labels() const override {
    const bool per_call = queries_.answers.items.empty();
    return {.unit = per_call ? "ns/call" : "ns/result",
            .sampled = queries_.questions.size() < answers_.count(from_),
            .per_call = per_call};
  }

  [[nodiscard]] Entry enter(const LoadedStructure& loaded) const override {
    const ReadLoop loop = loaded.loops()
                              .queries.at(static_cast<std::size_t>(from_))
                              .at(static_cast<std::size_t>(to_));
    if (loop == nullptr) throw Unsupported("it stores no shells or regions");
    return trial({std::bind_front(loop, std::cref(loaded.subject())), loaded.indices(from_),
                  loaded.indices(to_)});
  }

  [[nodiscard]] Entry enter_limit(const OffsetArrays& arrays) const override {
    const Lists<std::uint32_t>* rows = arrays.rows(from_, to_);
    if (rows == nullptr) return Comparison::enter_limit(arrays);
    return trial({std::bind_front(OffsetArrays::read, std::cref(*rows)),
                  numbers_below(answers_.count(from_)), numbers_below(answers_.count(to_))});
  }

 private:
  [[nodiscard]] Entry trial(ReadTrial::Reader reader) const {
    if (queries_.questions.empty()) {
      throw Unsupported("the model has no " + std::string(to_string(from_)));
    }
    return std::make_unique<ReadTrial>(queries_, std::move(reader), [this](std::uint32_t number) {
      return to_string(Element{from_, number});
    });
  }

  const SnapshotAnswers& answers_;
  Kind from_;
  Kind to_;
  QuerySet queries_;
};

}  // namespace

void add_query_metrics(std::vector<Metric>& metrics) {
  constexpr std::string_view letters = "VELFSR";
  for (const Visit visit : {Visit::in_order, Visit::at_random}) {
    const std::string family = visit == Visit::in_order ? "query." : "random.";
    for (std::size_t from = 0; from < letters.size(); ++from) {
      for (std::size_t to = 0; to < letters.size(); ++to) {
        metrics.push_back(metric_of<QueryComparison>(family + letters[from] + '.' + letters[to],
                                                     visit, static_cast<Kind>(from),
                                                     static_cast<Kind>(to)));
      }
    }
  }
}

}  // namespace brepbench::bench
