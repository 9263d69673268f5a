// Runs another program to its end, without a shell.
#pragma once

#include <functional>
#include <string>
#include <vector>

namespace brepbench {

struct Subprocess {
  /// The first is looked for on the PATH.
  std::vector<std::string> arguments;
  std::string input{};
  /// NAME=VALUE, beside this process's own variables.
  std::vector<std::string> variables{};
  /// Is asked while the program runs. Once it returns true, the program is killed.
  std::function<bool()> should_stop{};
};

/// A file name under which the program finds a third stream to write to.
inline constexpr const char* side_output_path = "/dev/fd/3";

struct SubprocessOutput {
  bool succeeded = false;
  std::string output;
  std::string errors;
  std::string side_output;
};

/// Throws std::system_error if the program cannot be started, with ENOENT if there is none.
SubprocessOutput run_subprocess(Subprocess program);

}  // namespace brepbench
