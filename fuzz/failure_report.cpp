#include <brepbench/fuzz/failure_report.hpp>
#include <brepbench/operators/model/support/xml.hpp>

#include <brepbench/fuzz/generation/choices.hpp>
#include <brepbench/operators/checking/checked/fault.hpp>
#include <brepbench/operators/model/support/files.hpp>

#include <algorithm>

namespace brepbench::fuzz {
namespace {

/// A start model of a real file's size is better read in the saved script.
constexpr std::size_t most_script_letters = 6000;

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
  if (std::ranges::all_of(text, is_plain)) return std::string{text};
  std::string word = "'";
  for (const char letter : text) word += letter == '\'' ? "'\\''" : std::string(1, letter);
  return word + '\'';
}

// A crash can leave any bytes on standard error, and XML takes few of them.
std::string xml_text(std::string_view text) {
  const auto is_unprintable = [](char letter) {
    return letter != '\n' && (letter < ' ' || letter > '~');
  };
  std::string printable{text};
  std::ranges::replace_if(printable, is_unprintable, '?');
  return escape_xml(printable);
}

std::string failure_element(std::string_view type, std::string_view line, std::string_view body) {
  return "<failure type=\"" + xml_text(type) + "\" message=\"" + xml_text(line) + "\">" +
         xml_text(body) + "</failure>";
}

}  // namespace

std::string save_script(const Failure& failure, const std::string& folder) {
  std::uint64_t hash = 0;
  for (const unsigned char letter : to_string(failure.script)) hash = scramble(hash + letter);
  std::string path = folder + '/' + failure.structure + '-';
  path.append(to_string(failure.violation.invariant)).append("-");
  for (int digit = 0; digit < 6; ++digit, hash >>= 4U) path += "0123456789abcdef"[hash & 15U];
  path += ".ops";

  Script script = failure.script;
  script.heading = {to_string(failure)};
  write_file(path, to_string(script));
  return path;
}

std::string report_of(const Failure& failure, const std::string& path) {
  std::string text = "FAULT in " + failure.structure + '\n';
  text.append("  invariant: ").append(to_string(failure.violation.invariant)).append("\n");
  if (!failure.violation.elements.empty()) {
    text += "  elements:";
    for (const Element element : failure.violation.elements) text += ' ' + to_string(element);
    text += '\n';
  }
  text += "  finding:\n" + indented(failure.violation.message);
  text += "  script, " + std::to_string(failure.script.steps.size()) + " of " +
          std::to_string(failure.unshrunk_steps) + " steps:\n";
  const std::string script = to_string(failure.script);
  const bool is_shown = path.empty() || script.size() <= most_script_letters;
  text += indented(is_shown ? script : "(too long to show)");
  if (path.empty()) return text;
  text += "  replay: brepbench replay " + shell_word(path[0] == '-' ? "./" + path : path);
  if (failure.structure != Fault::of_reference) {
    text += " --structure " + shell_word(failure.structure);
  }
  return text + '\n';
}

std::string to_junit(const Summary& summary, bool requires_coverage) {
  std::string cases;
  std::size_t tests = 0;
  std::size_t failures = summary.failures.size();
  const auto add_case = [&](std::string_view name, const std::string& content) {
    cases += R"(    <testcase classname="brepbench.fuzz" name=")" + xml_text(name) + "\">";
    cases += content + "</testcase>\n";
    ++tests;
  };
  for (const Failure& failure : summary.failures) {
    add_case(failure.structure, failure_element(to_string(failure.violation.invariant),
                                                to_string(failure), report_of(failure)));
  }
  for (const Tally& structure : summary.structures) {
    if (std::ranges::count(summary.failures, structure.name, &Failure::structure) > 0) continue;
    add_case(structure.name, structure.count == 0 ? "<skipped/>" : "");
  }
  if (requires_coverage) {
    std::string gaps;
    for (const std::string& gap : gaps_in(summary.coverage)) gaps += gap + '\n';
    add_case("coverage", gaps.empty() ? "" : failure_element("coverage", "never reached", gaps));
    failures += gaps.empty() ? 0 : 1;
  }
  return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites>\n"
         "  <testsuite name=\"brepbench fuzz --seed " +
         std::to_string(summary.seed) + "\" tests=\"" + std::to_string(tests) + "\" failures=\"" +
         std::to_string(failures) + "\" time=\"" + std::to_string(summary.seconds) + "\">\n" +
         cases + "  </testsuite>\n</testsuites>\n";
}

}  // namespace brepbench::fuzz
