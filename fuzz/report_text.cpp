#include <brepbench/fuzz/report_text.hpp>

#include <brepbench/fuzz/generation/choices.hpp>
#include <brepbench/operators/model/support/xml.hpp>

#include <algorithm>

namespace brepbench::fuzz {
namespace {

// A crash can leave any bytes on standard error, and XML takes few of them.
std::string xml_text(std::string_view text) {
  const auto is_unprintable = [](char letter) {
    return letter != '\n' && (letter < ' ' || letter > '~');
  };
  std::string plain{text};
  std::ranges::replace_if(plain, is_unprintable, '?');
  return escape_xml(plain);
}

}  // namespace

std::string indented(std::string_view lines) {
  std::string text = "    ";
  for (const char letter : lines.substr(0, lines.find_last_not_of('\n') + 1)) {
    text += letter;
    if (letter == '\n') text += "    ";
  }
  return text + '\n';
}

std::string printable(std::string_view text) {
  const auto is_control = [](unsigned char letter) {
    return (letter < ' ' && letter != '\n' && letter != '\t') || letter == 0x7F;
  };
  std::string plain{text};
  std::ranges::replace_if(plain, is_control, '?');
  return plain;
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

std::string counted(std::uint64_t count, std::string_view noun) {
  return std::to_string(count) + ' ' + std::string{noun} + (count == 1 ? "" : "s");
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

void JunitSuite::add_passed(std::string_view name) { add(name, ""); }

void JunitSuite::add_skipped(std::string_view name, std::string_view reason) {
  add(name, reason.empty() ? "<skipped/>" : "<skipped message=\"" + xml_text(reason) + "\"/>");
}

void JunitSuite::add_failed(std::string_view name, std::string_view type, std::string_view line,
                            std::string_view body) {
  add(name, "<failure type=\"" + xml_text(type) + "\" message=\"" + xml_text(line) + "\">" +
                xml_text(body) + "</failure>");
  ++failures_;
}

void JunitSuite::add_coverage(const std::vector<std::string>& gaps) {
  std::string lines;
  for (const std::string& gap : gaps) lines += gap + '\n';
  gaps.empty() ? add_passed("coverage")
               : add_failed("coverage", "coverage", "never reached", lines);
}

std::string JunitSuite::xml(std::uint64_t seed, double seconds) const {
  return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites>\n"
         "  <testsuite name=\"brepbench fuzz --seed " +
         std::to_string(seed) + "\" tests=\"" + std::to_string(tests_) + "\" failures=\"" +
         std::to_string(failures_) + "\" time=\"" + std::to_string(seconds) + "\">\n" + cases_ +
         "  </testsuite>\n</testsuites>\n";
}

void JunitSuite::add(std::string_view name, const std::string& content) {
  cases_ += R"(    <testcase classname="brepbench.fuzz" name=")" + xml_text(name) + "\">";
  cases_ += content + "</testcase>\n";
  ++tests_;
}

}  // namespace brepbench::fuzz
