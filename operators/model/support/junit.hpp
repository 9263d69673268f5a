// Outcomes as a JUnit XML file, which CI services show as tests.
#pragma once

#include <optional>
#include <string>
#include <vector>

namespace brepbench {

struct JUnitFailure {
  std::string type;
  std::string message;  ///< One line.
  std::string details{};
};

struct JUnitCase {
  std::string name;
  std::optional<JUnitFailure> failure{};
  /// Why the case was not judged, if it was not. A failure takes precedence.
  std::optional<std::string> skipped{};
};

struct JUnitSuite {
  std::string name;
  /// Of every case, such as "brepbench.diff".
  std::string class_name;
  double seconds = 0;
  std::vector<JUnitCase> cases{};
};

/// A whole file. It is well-formed whatever the texts hold: see printable().
[[nodiscard]] std::string to_junit(const JUnitSuite& suite);

}  // namespace brepbench
