// results.json, which holds everything, and results.csv, which holds the measurements.
#pragma once

#include <brepbench/results/results.hpp>

namespace brepbench {

/// The key "format" of results.json. Every earlier format is still read.
inline constexpr int results_format = 2;

std::string results_to_json(const Results& results);

/// Throws InputError, with `place` and the path of the key, if the text is no results file.
Results results_from_json(std::string_view text, const std::string& place);

/// One CSV field, made printable(). Text that a spreadsheet would take for a formula gets a leading
/// apostrophe.
std::string csv_text(std::string text);

/// Columns: model,order,structure,metric,value,unit,spread,status. An unsupported row has no value
/// and no spread.
std::string results_to_csv(const Results& results);

/// Reads a results file, or results.json in a folder. Throws InputError.
Results read_results(const std::string& path);

/// Makes the folder if need be, and replaces results.json and results.csv in it, each at one
/// stroke, so that an interruption leaves whole files. Throws InputError.
void write_results(const Results& results, const std::string& folder);

}  // namespace brepbench
