// Operator scripts as values and as text. docs/scripts.md defines the text:
//
//     brepbench script 1
//     make_sphere                  # defaults may be left out
//     MEV fan=l0 sense=backward
//     refuse dead-element: split_face from=b0 to=b9 holes=[l1 l2]
//     undo
//     call sweep face=f0
#pragma once

#include <brepbench/operators/euler/operator.hpp>
#include <brepbench/operators/model/snapshot/snapshot.hpp>

#include <string>

namespace brepbench {

/// The newest version of the text.
inline constexpr int script_format = 1;

/// Takes back the last operator or call that is still in effect.
struct Undo {
  friend bool operator==(Undo, Undo) = default;
};

/// A named procedure. The parser checks only that the brackets of its arguments match;
/// read_fields() and write_fields() in values.hpp turn them into a struct and back.
struct ProcedureCall {
  std::string name;
  std::string arguments;  ///< Such as "face=f0 holes=[l1 l2]".
  friend bool operator==(const ProcedureCall&, const ProcedureCall&) = default;
};

/// Its handles are the names that the checked model gives.
struct ScriptStep {
  std::variant<Operator, Undo, ProcedureCall> action;
  /// If given, the action must be refused with this cause.
  std::optional<Cause> refused{};
  /// Printed after the step.
  std::string comment{};
  /// Where it was read, from 1; 0 if it was not.
  std::uint32_t line = 0;
};

struct Script {
  /// The file that it was read from, for messages.
  std::string source{};
  /// The lines of the comment that follows the version line.
  std::vector<std::string> heading{};
  /// The model before the first step, whose numbers are its names; without one it is empty.
  /// The parser has run check_loadable() on it.
  std::optional<Snapshot> start{};
  std::vector<ScriptStep> steps{};
};

/// Throws InputError with `source`, the line and the cause.
[[nodiscard]] Script parse_script(std::string_view text, const std::string& source);
/// Throws InputError, also if the file cannot be read.
[[nodiscard]] Script read_script(const std::string& path);

/// Text that parses to the same script.
std::string to_string(const Script& script);
/// One line, without its line break.
std::string to_string(const ScriptStep& step);
/// "split_face from=b0 to=b3"
std::string to_string(const Operator& op);

}  // namespace brepbench
