// What the reports on structures and on adapters have in common.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace brepbench::fuzz {

/// The lines, each indented by four spaces and ended by a newline.
std::string indented(std::string_view lines);

/// The text with a `?` for each control character but newline and tab, so that a terminal shows it.
std::string printable(std::string_view text);

/// The text as one word of a shell command.
std::string shell_word(std::string_view text);

/// "1 step", "2 steps"
std::string counted(std::uint64_t count, std::string_view noun);

/// "3 steps, shrunk from 36", or "3 steps" if it was no longer when it was found.
std::string shrunk_length(std::size_t steps, std::size_t unshrunk_steps, std::string_view noun);

/// Six hexadecimal digits that depend on the text alone.
std::string short_hash(std::string_view text);

/// "brepbench replay FILE", quoted for a shell.
std::string replay_command(std::string_view program, const std::string& path);

/// JUnit XML with one test suite.
class JunitSuite {
 public:
  void add_passed(std::string_view name);
  void add_skipped(std::string_view name, std::string_view reason = {});
  void add_failed(std::string_view name, std::string_view type, std::string_view line,
                  std::string_view body);
  /// A case that fails if there are gaps.
  void add_coverage(const std::vector<std::string>& gaps);

  [[nodiscard]] std::string xml(std::uint64_t seed, double seconds) const;

 private:
  void add(std::string_view name, const std::string& content);

  std::string cases_;
  std::size_t tests_ = 0;
  std::size_t failures_ = 0;
};

}  // namespace brepbench::fuzz
