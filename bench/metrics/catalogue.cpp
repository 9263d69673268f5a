#include <brepbench/bench/metrics/catalogue.hpp>
#include <brepbench/bench/metrics/name_filter.hpp>

namespace brepbench::bench {

std::span<const Metric> all_metrics() {
  static const std::vector<Metric> catalogue = [] {
    std::vector<Metric> metrics;
    add_storage_metrics(metrics);
    add_query_metrics(metrics);
    add_step_metrics(metrics);
    add_operator_metrics(metrics);
    add_build_metrics(metrics);
    add_tracing_metric(metrics);
    add_workload_metrics(metrics);
    add_fitting_metric(metrics);
    return metrics;
  }();
  return catalogue;
}

std::vector<const Metric*> metrics_matching(std::initializer_list<std::string> filters) {
  std::vector<const Metric*> matching;
  for (const Metric& metric : all_metrics()) matching.push_back(&metric);
  for (const std::string& filter : filters) {
    const auto is_wanted = name_filter(filter, "--filter");
    std::erase_if(matching, [&](const Metric* metric) { return !is_wanted(metric->name); });
  }
  return matching;
}

}  // namespace brepbench::bench
