#include <brepbench/reports/claims/claims.hpp>
#include <brepbench/reports/document/numbers.hpp>
#include <brepbench/reports/sections/sections.hpp>

namespace brepbench::reports {
namespace {

Text subtitle_of(const Catalog& catalog) {
  const Environment& run = catalog.results().environment;
  Text text = counted(catalog.structures().size(), "structure") + " on " +
              counted(catalog.models().size(), "model");
  const std::string build = run.build_type.empty() ? "" : run.build_type + " build";
  for (const std::string& fact : {run.cpu, run.compiler, build, run.date.substr(0, 10)}) {
    if (!fact.empty()) text += "; " + fact;
  }
  return text + ".";
}

}  // namespace

Document compose(const Catalog& catalog) {
  Document document{"B-rep topology structures, measured by brepbench", subtitle_of(catalog)};
  for (const auto section_of :
       {summary_section, capabilities_section, models_section, storage_section, queries_section,
        scaling_section, operators_section, workloads_section, counted_costs_section,
        fuzzing_section, claims_section, method_section}) {
    Section section = section_of(catalog);
    if (!section.subsections.empty()) document.sections.push_back(std::move(section));
  }
  return document;
}

}  // namespace brepbench::reports
