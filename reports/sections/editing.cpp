#include <brepbench/reports/sections/layout.hpp>
#include <brepbench/reports/sections/sections.hpp>

#include <algorithm>
#include <array>

namespace brepbench::reports {

Section operators_section(const Catalog& catalog) {
  Section section{"operators", "Operators"};
  for (const Setting& setting : catalog.settings()) {
    add_case(section, "Each figure is the time of one operator and of the inverse that undoes it.",
             setting.title(),
             metric_tables(catalog, setting, "operators", "Operator pairs",
                           setting.metrics_under("operator.")));
  }
  return section;
}

Section workloads_section(const Catalog& catalog) {
  const auto shown_elsewhere = [](const std::string& metric) {
    constexpr std::array prefixes{"storage.", "query.", "random.", "step.", "operator."};
    return !timed_metric_of(metric).empty() ||
           std::ranges::any_of(prefixes, [&](const char* one) { return metric.starts_with(one); });
  };
  Section section{"workloads", "Workloads"};
  for (const Setting& setting : catalog.settings()) {
    std::vector<std::string> metrics = setting.metrics;
    std::erase_if(metrics, shown_elsewhere);
    add_case(section,
             "Building a model, and whole applications that are written once for all structures.",
             setting.title(), metric_tables(catalog, setting, "workloads", "Workloads", metrics));
  }
  return section;
}

}  // namespace brepbench::reports
