#pragma once

#include <brepbench/bench/metrics/loaded_structure.hpp>
#include <brepbench/bench/timing/trial.hpp>

#include <functional>

namespace brepbench::bench {

class OffsetArrays;

/// An exact count, or work to be timed.
using Entry = std::variant<double, std::unique_ptr<Trial>>;

/// One metric on one model: what all structures are asked, and what they should answer.
/// It outlives its trials.
class Comparison {
 public:
  struct Labels {
    std::string unit;
    bool sampled = false;
    bool per_call = false;
  };

  virtual ~Comparison() = default;

  [[nodiscard]] virtual Labels labels() const = 0;
  /// Throws Unsupported or WrongAnswer.
  [[nodiscard]] virtual Entry enter(const LoadedStructure& loaded) const = 0;
  [[nodiscard]] virtual Entry enter_limit(const OffsetArrays& /*arrays*/) const {
    throw Unsupported("it is read-only, and holds only V→E, F→V, E→F and F→F");
  }
};

struct Metric {
  std::string name;
  std::function<std::unique_ptr<Comparison>(const BenchModel&)> compare_on;
};

/// The metric whose comparison is C(input, arguments...).
template <class C, class... Arguments>
Metric metric_of(std::string name, Arguments... arguments) {
  return {std::move(name), [=](const BenchModel& input) -> std::unique_ptr<Comparison> {
            return std::make_unique<C>(input, arguments...);
          }};
}

// Each appends its metrics.
void add_storage_metrics(std::vector<Metric>& metrics);
void add_query_metrics(std::vector<Metric>& metrics);
void add_step_metrics(std::vector<Metric>& metrics);
void add_operator_metrics(std::vector<Metric>& metrics);
void add_build_metrics(std::vector<Metric>& metrics);
void add_fitting_metric(std::vector<Metric>& metrics);
void add_tracing_metric(std::vector<Metric>& metrics);
void add_workload_metrics(std::vector<Metric>& metrics);

}  // namespace brepbench::bench
