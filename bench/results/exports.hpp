// The results in the forms that other programs read. None of them is read back.
#pragma once

#include <brepbench/results/results.hpp>

namespace brepbench {

/// Every two timed structures of each comparison, as ratio_of() judges them. Columns:
/// model,order,metric,structure,against,ratio,low,high,pairs,outcome.
std::string ratios_to_csv(const Results& results);

/// The times in Google Benchmark's JSON, named METRIC/STRUCTURE/MODEL/ORDER: each sample as a
/// repetition of one iteration, and the median. Counted costs are its user counters.
std::string to_google_benchmark_json(const Results& results);

/// A JSON string, with its quotes.
std::string json_string(std::string_view text);

}  // namespace brepbench
