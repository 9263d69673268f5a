// A diff in words, and in the formats that other programs read.
#pragma once

#include <brepbench/results/diff.hpp>

namespace brepbench {

/// After over before, and for a time relative to the rest of its run. Losing support is infinite,
/// and gaining it 0.
double growth_of(const MeasurementChange& change);

/// "+12%", or empty if the change has no ratio.
std::string growth_text(const MeasurementChange& change);
/// "2.5 ns/result", or "unsupported".
std::string figure_text(const Measurement& row);

/// A line for each structure and model with missing figures.
std::vector<std::string> missing_lines(const ResultsDiff& diff);
/// The sentences that count the changes.
std::string summary_of(const ResultsDiff& diff);

std::string diff_to_json(const ResultsDiff& diff);
/// A case for each structure, and one each for the runs' ends, the answers and the fuzzing.
std::string diff_to_junit(const ResultsDiff& diff);

}  // namespace brepbench
