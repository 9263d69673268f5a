#pragma once

#include <brepbench/reports/analysis/catalog.hpp>
#include <brepbench/reports/document/document.hpp>

namespace brepbench::reports {

/// The queries of one family, such as "random" or "reads.query": as a matrix for each structure if
/// there are many, and otherwise as plain tables.
std::vector<Block> query_blocks(const Catalog& catalog, const Setting& setting,
                                const std::string& access, const Text& subject);

}  // namespace brepbench::reports
