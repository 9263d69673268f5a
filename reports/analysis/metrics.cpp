#include <brepbench/reports/analysis/metrics.hpp>

#include <algorithm>
#include <array>

namespace brepbench::reports {

std::string query_metric(std::string_view access, char from, char to) {
  return std::string(access) + '.' + from + '.' + to;
}

std::vector<std::string> core_queries(std::string_view access) {
  return {query_metric(access, 'V', 'E'), query_metric(access, 'F', 'V'),
          query_metric(access, 'E', 'F'), query_metric(access, 'F', 'F')};
}

std::vector<std::string> speed_metrics(const Setting& setting) {
  // A model without faces has nothing to time in F→V, and no results in E→F.
  const auto is_void = [&](const std::string& metric) {
    return std::ranges::none_of(setting.measurements, [&](const auto& entry) {
      const Measurement& one = *entry.second;
      return one.metric == metric && one.ok() && !one.per_call;
    });
  };
  for (const char* access : {"query", "random"}) {
    std::vector<std::string> core = core_queries(access);
    std::erase_if(core, is_void);
    if (!core.empty()) return core;
  }
  for (const std::string& metric : setting.metrics) {
    const bool is_time = !metric.starts_with("storage.") && timed_metric_of(metric).empty();
    if (is_time && !is_void(metric)) return {metric};
  }
  return {};
}

std::string title_of(const std::string& metric) {
  if (const auto timed = timed_metric_of(metric); !timed.empty())
    return title_of(std::string(timed));
  constexpr std::array<std::pair<std::string_view, const char*>, 6> titles{{
      {heap_metric, "heap"},
      {"storage.edited_heap_bytes", "heap after editing"},
      {"storage.fields", "stored"},
      {paper_fields_metric, "by the papers' rule"},
      {"build.load", "bulk load"},
      {"build.operators", "build by operators"},
  }};
  for (const auto& [name, title] : titles) {
    if (name == metric) return title;
  }
  std::string rest = metric.substr(metric.find('.') + 1);
  const bool at_random = metric.starts_with("random.");
  if ((at_random || metric.starts_with("query.")) && rest.size() == 3) {
    return rest.replace(1, 1, "→") + (at_random ? " at random" : "");
  }
  std::ranges::replace(rest, '_', ' ');
  return rest;
}

Text describe(const std::vector<std::string>& metrics) {
  std::vector<Text> titles;
  titles.reserve(metrics.size());
  for (const std::string& metric : metrics) titles.emplace_back(title_of(metric));
  return listed(titles) + (metrics.size() > 1 ? " (geometric mean)" : "");
}

std::string in_words(std::string unit) {
  const std::size_t slash = unit.find('/');
  return slash == std::string::npos ? unit : unit.replace(slash, 1, " per ");
}

}  // namespace brepbench::reports
