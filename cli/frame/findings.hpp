#pragma once

#include <brepbench/cli/frame/options.hpp>
#include <brepbench/fuzz/summary.hpp>

#include <nlohmann/json_fwd.hpp>

#include <functional>

namespace brepbench::cli {

/// Says how this program was called, so that the replay commands that it prints name it.
void set_program_path(std::string path);

/// A failure of either fuzzer, ready to be saved and printed.
struct FailureReport {
  /// Saves its script in the folder, and returns the path. Throws InputError.
  std::function<std::string(const std::string& folder)> save;
  /// Each takes the path, which is empty if the script could not be saved.
  std::function<std::string(const std::string& program, const std::string& path)> text;
  std::function<nlohmann::ordered_json(const std::string& program, const std::string& path)> json;
};

/// The output of a command that looks for faults, with the options `--json` and `--out DIR`.
class Findings {
 public:
  void declare(Options& options);

  /// Saves each failure's script, and prints the failures with one of the two forms of the rest.
  /// If a script cannot be saved, it is still printed, and then InputError is thrown.
  void print(const std::vector<fuzz::Failure>& failures, const std::string& text,
             nlohmann::ordered_json json) const;
  void print_reports(const std::vector<FailureReport>& findings, const std::string& text,
                     nlohmann::ordered_json json) const;

 private:
  bool json_ = false;
  std::string folder_ = "brepbench-out/failures";
};

}  // namespace brepbench::cli
