// The parts of a report. None names a structure. Each is empty if the results have nothing for it.
#pragma once

#include <brepbench/reports/analysis/catalog.hpp>
#include <brepbench/reports/document/document.hpp>

namespace brepbench::reports {

/// The findings, the headline table, and bytes against time.
Section summary_section(const Catalog& catalog);
/// What the models are, and which structure does best on each.
Section models_section(const Catalog& catalog);
Section capabilities_section(const Catalog& catalog);
Section storage_section(const Catalog& catalog);
Section queries_section(const Catalog& catalog);
/// Time against size, and against the order of the elements.
Section scaling_section(const Catalog& catalog);
Section operators_section(const Catalog& catalog);
/// Building, whole applications, and any metric that no other section knows.
Section workloads_section(const Catalog& catalog);
/// Instructions, links read and cache misses.
Section counted_costs_section(const Catalog& catalog);
Section fuzzing_section(const Catalog& catalog);
Section method_section(const Catalog& catalog);

/// What a reader should know first, in sentences: faults and gaps, then the results.
std::vector<Text> findings(const Catalog& catalog);
Table headline_table(const Catalog& catalog, const Setting& setting);

/// All sections that are not empty. The figures are not drawn yet.
Document compose(const Catalog& catalog);

}  // namespace brepbench::reports
