#pragma once

#include <brepbench/bench/metrics/metric.hpp>
#include <brepbench/bench/offset_arrays.hpp>
#include <brepbench/bench/suite/suite.hpp>
#include <brepbench/results/results.hpp>

#include <map>

namespace brepbench::bench {

/// One model in one order, loaded into all the suite's structures at once so that their
/// repetitions can alternate. It adds what it finds to the results.
class ModelRun {
 public:
  /// The suite and the results must outlive it.
  ModelRun(const Suite& suite, const models::Model& model, models::Order order, Results& results);

  /// The first round of a comparison: a row for each structure.
  void measure(const Metric& metric);
  /// A later round: more samples for the rows that have some.
  void measure_again(const Metric& metric, std::uint32_t round);
  void record_storage();

  /// Whether a structure's time is still too noisy to tell from the best.
  [[nodiscard]] bool is_too_noisy(const Metric& metric) const;
  /// Adds the counted costs of the metrics that were timed. It adds nothing once `should_stop`
  /// returns true. Throws InputError if Valgrind fails.
  void count(std::span<const Metric* const> metrics, const std::function<bool()>& should_stop);

 private:
  /// A structure that has loaded the model, or says why it cannot. One that loaded it wrongly has
  /// no entry here.
  struct LoadAttempt {
    std::string_view structure;
    std::optional<LoadedStructure> loaded{};
    std::optional<OffsetArrays> arrays{};
    std::string obstacle{};

    /// Throws Unsupported or WrongAnswer.
    [[nodiscard]] Entry enter(const Comparison& comparison) const;
  };

  /// The trial for a structure's row.
  struct NamedTrial {
    std::string_view structure;
    std::unique_ptr<Trial> trial;
  };

  [[nodiscard]] std::vector<Measurement>::iterator row_of(std::string_view structure,
                                                          const Metric& metric);
  void take_samples(const Metric& metric, std::vector<NamedTrial> named_trials,
                    std::uint32_t round);
  /// Records the fault, and takes the structure's row out.
  void drop_row(std::string_view structure, const Metric& metric, std::string_view fault);
  void add_attempt(std::string_view structure, const std::function<void(LoadAttempt&)>& load);
  void record_fault(std::string_view structure, std::string_view metric, std::string_view fault);

  BenchModel input_;
  std::string order_;
  const Pace& pace_;
  Results& results_;
  /// Where this run's measurements begin in the results.
  std::ptrdiff_t first_row_;
  std::vector<LoadAttempt> attempts_;
  /// As the first round found them.
  std::map<std::pair<const Metric*, std::string_view>, BatchSeries> series_;
};

}  // namespace brepbench::bench
