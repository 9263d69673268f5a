#include <brepbench/operators/checking/script/script.hpp>
#include <brepbench/operators/checking/script/start_model.hpp>
#include <brepbench/operators/checking/script/values.hpp>
#include <brepbench/operators/model/input_error.hpp>
#include <brepbench/operators/model/invariants/invariants.hpp>
#include <brepbench/operators/model/support/files.hpp>
#include <brepbench/operators/model/support/suggestion.hpp>

#include <algorithm>

namespace brepbench {
namespace {

constexpr std::string_view script_blanks = " \t";

std::string_view without_blanks(std::string_view text) {
  text.remove_prefix(std::min(text.find_first_not_of(script_blanks), text.size()));
  return text.substr(0, text.find_last_not_of(script_blanks) + 1);
}

/// Removes from `text`, and returns, what comes before the first of the separators.
std::string_view take_until(std::string_view& text, std::string_view separators) {
  const std::string_view taken = text.substr(0, text.find_first_of(separators));
  text.remove_prefix(std::min(taken.size() + 1, text.size()));
  return taken;
}

/// A line ends with LF, CR LF or CR.
std::string_view take_line(std::string_view& text) {
  const std::size_t end = text.find_first_of("\r\n");
  const bool ends_with_both = end != std::string_view::npos && text.substr(end, 2) == "\r\n";
  const std::string_view line = take_until(text, "\r\n");
  if (ends_with_both) text.remove_prefix(1);
  return line;
}

std::string_view take_word(std::string_view& text) {
  const std::string_view word = take_until(text, script_blanks);
  text = without_blanks(text);
  return word;
}

Operator parse_operator(std::string_view name, std::string_view arguments) {
  static constexpr auto readers = []<class... Ops>(Of<std::variant<Ops...>>) {
    return std::array{+[](std::string_view text) { return Operator{read_fields<Ops>(text)}; }...};
  }(Of<Operator>{});
  std::vector<std::string_view> names{"undo", "call", "refuse"};
  for (std::size_t at = 0; at < operator_count; ++at) {
    const OperatorInfo& info = operator_infos()[at];
    if (name == info.name || name == info.acronym) return readers[at](arguments);
    names.push_back(info.name);
  }
  for (const OperatorInfo& info : operator_infos()) {
    if (!info.acronym.empty()) names.push_back(info.acronym);
  }
  throw SyntaxError(unknown_name("operator", name, names));
}

Cause parse_cause(std::string_view name) {
  std::vector<std::string_view> names;
  for (std::size_t at = 0; at <= static_cast<std::size_t>(Cause::wrong_patches); ++at) {
    names.push_back(to_string(static_cast<Cause>(at)));
    if (names.back() == name) return static_cast<Cause>(at);
  }
  throw SyntaxError(unknown_name("cause", name, names));
}

ScriptStep parse_step(std::string_view word, std::string_view rest) {
  ScriptStep step;
  if (word == "refuse") {
    std::string_view cause = take_word(rest);
    if (!cause.ends_with(':') || rest.empty()) throw SyntaxError("expected 'refuse CAUSE: STEP'");
    cause.remove_suffix(1);
    step.refused = parse_cause(cause);
    word = take_word(rest);
  }
  if (word == "undo") {
    if (!rest.empty()) throw SyntaxError("undo takes no arguments");
    step.action = Undo{};
  } else if (word == "call") {
    const std::string_view name = take_word(rest);
    if (name.empty()) throw SyntaxError("call needs the name of a procedure");
    split_words(rest);
    step.action = ProcedureCall{std::string{name}, std::string{rest}};
  } else {
    step.action = parse_operator(word, rest);
  }
  return step;
}

void check_version_line(std::string_view word, std::string_view rest) {
  const std::string newest = std::to_string(script_format);
  const bool is_script = word == "brepbench" && take_word(rest) == "script";
  if (is_script && rest == newest) return;
  if (is_script && !rest.empty() && rest[0] != '0' &&
      rest.find_first_not_of("0123456789") == std::string_view::npos) {
    throw SyntaxError("script format " + in_quotes(rest) + " is newer than this program, which " +
                      "reads up to format " + newest + "; use a newer brepbench");
  }
  throw SyntaxError("a script must begin with 'brepbench script " + newest + '\'');
}

class ScriptParser {
 public:
  explicit ScriptParser(const std::string& source) : script_{source} {}

  Script parse(std::string_view text) && {
    constexpr std::string_view byte_order_mark = "\xEF\xBB\xBF";
    if (text.starts_with(byte_order_mark)) text.remove_prefix(byte_order_mark.size());
    try {
      do {
        ++line_;
        read_line(take_line(text));
      } while (!text.empty());
      if (section_ == Section::version) check_version_line({}, {});
      if (section_ == Section::model) throw SyntaxError("the start model has no 'end'");
    } catch (const SyntaxError& error) {
      throw InputError(script_.source + ':' + std::to_string(line_), error.what());
    }
    return std::move(script_);
  }

 private:
  enum class Section : std::uint8_t { version, heading, model, steps };

  void read_line(std::string_view text) {
    const bool has_comment = text.find('#') != std::string_view::npos;
    std::string_view rest = without_blanks(take_until(text, "#"));
    const std::string_view comment = without_blanks(text);
    const std::string_view word = take_word(rest);
    if (word.empty()) {
      if (has_comment && section_ == Section::heading) script_.heading.emplace_back(comment);
    } else if (section_ == Section::version) {
      check_version_line(word, rest);
      section_ = Section::heading;
    } else if (section_ == Section::model) {
      word == "end" && rest.empty() ? end_model() : read_model_line(word, rest, *script_.start);
    } else if (word == "start") {
      if (section_ == Section::steps) throw SyntaxError("'start' must come first, and only once");
      script_.start = read_start_line(rest);
      section_ = Section::model;
    } else {
      script_.steps.push_back(parse_step(word, rest));
      script_.steps.back().comment = comment;
      script_.steps.back().line = line_;
      section_ = Section::steps;
    }
  }

  void end_model() {
    if (const auto found = check_loadable(*script_.start)) {
      throw SyntaxError("the start model is broken: " + to_string(*found));
    }
    section_ = Section::steps;
  }

  Script script_;
  Section section_ = Section::version;
  std::uint32_t line_ = 0;
};

}  // namespace

Script parse_script(std::string_view text, const std::string& source) {
  return ScriptParser{source}.parse(text);
}

Script read_script(const std::string& path) { return parse_script(read_file(path), path); }

}  // namespace brepbench
