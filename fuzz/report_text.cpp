#include <brepbench/fuzz/report_text.hpp>

#include <brepbench/fuzz/generation/choices.hpp>
#include <brepbench/operators/model/support/counted.hpp>

#include <algorithm>

namespace brepbench::fuzz {

std::string indented(std::string_view lines) {
  std::string text = "    ";
  for (const char letter : lines.substr(0, lines.find_last_not_of('\n') + 1)) {
    text += letter;
    if (letter == '\n') text += "    ";
  }
  return text + '\n';
}

std::string shell_word(std::string_view text) {
  const auto is_plain = [](char letter) {
    return std::isalnum(static_cast<unsigned char>(letter)) != 0 ||
           std::string_view{"/._-+"}.find(letter) != std::string::npos;
  };
  if (!text.empty() && std::ranges::all_of(text, is_plain)) return std::string{text};
  std::string word = "'";
  for (const char letter : text) word += letter == '\'' ? "'\\''" : std::string(1, letter);
  return word + '\'';
}

std::string shrunk_length(std::size_t steps, std::size_t unshrunk_steps, std::string_view noun) {
  if (steps >= unshrunk_steps) return counted(steps, noun);
  return counted(steps, noun) + ", shrunk from " + std::to_string(unshrunk_steps);
}

std::string short_hash(std::string_view text) {
  std::uint64_t hash = 0;
  for (const unsigned char letter : text) hash = scramble(hash + letter);
  std::string digits;
  for (; digits.size() < 6; hash >>= 4U) digits += "0123456789abcdef"[hash & 15U];
  return digits;
}

std::string replay_command(std::string_view program, const std::string& path) {
  return shell_word(program) + " replay " + shell_word(path.starts_with('-') ? "./" + path : path);
}

JUnitSuite junit_suite(std::uint64_t seed, double seconds) {
  return {"brepbench fuzz --seed " + std::to_string(seed), "brepbench.fuzz", seconds};
}

JUnitCase coverage_case(const std::vector<std::string>& gaps) {
  if (gaps.empty()) return {"coverage"};
  std::string lines;
  for (const std::string& gap : gaps) lines += gap + '\n';
  return {"coverage", JUnitFailure{"coverage", "never reached", lines}};
}

}  // namespace brepbench::fuzz
