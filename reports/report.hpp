// The way from results to everything that a reader sees. It needs nothing but the results.
#pragma once

#include <string>
#include <vector>

namespace brepbench {
struct Results;
}

namespace brepbench::reports {

struct WrittenReport {
  /// The path of report.html.
  std::string page;
  /// What the user should hear, such as that gnuplot is missing and there are no plots.
  std::vector<std::string> notes;
};

/// Writes report.md, report.html, tables.tex, tables/*.csv and plots/*.svg into `folder`, which is
/// made if need be, and removes the other tables and plots of an earlier report. Throws InputError
/// if it cannot be written.
WrittenReport write_report(const Results& results, const std::string& folder);

/// The findings and the headline table, as plain text for a terminal.
std::string headline_text(const Results& results);

}  // namespace brepbench::reports
