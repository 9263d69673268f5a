// A thin face on CLI11, which is slow to compile and so is included by one file only.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <variant>
#include <vector>

namespace brepbench::cli {

/// Where a parsed value goes. A bool is a flag, a vector can be repeated, and an optional stays
/// empty unless it is given. Numbers are decimal, finite and not negative.
using Target = std::variant<bool*, std::string*, std::vector<std::string>*, int*, std::uint32_t*,
                            std::uint64_t*, double*, std::optional<std::string>*,
                            std::optional<std::uint32_t>*, std::optional<std::uint64_t>*,
                            std::optional<double>*>;

struct Option {
  /// As help shows it: "--json", "--seed N", or "MODEL" for a positional argument.
  std::string usage;
  Target target;
  std::string help;
  bool is_required = false;
};

class Options {
 public:
  template <class T>
  void add(std::string usage, T& target, std::string help) {
    options_.push_back({std::move(usage), &target, std::move(help)});
  }

  template <class T>
  void require(std::string usage, T& target, std::string help) {
    add(std::move(usage), target, std::move(help));
    options_.back().is_required = true;
  }

  /// The words after `--` go there: another program, with its arguments.
  void add_command(std::vector<std::string>& target, std::string help) {
    command_ = Option{"-- COMMAND...", &target, std::move(help)};
  }

  [[nodiscard]] const std::vector<Option>& all() const { return options_; }
  [[nodiscard]] const std::optional<Option>& command() const { return command_; }

 private:
  std::vector<Option> options_;
  std::optional<Option> command_{};
};

}  // namespace brepbench::cli
