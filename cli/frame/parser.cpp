#include <brepbench/cli/frame/parser.hpp>
#include <brepbench/operators/model/input_error.hpp>
#include <brepbench/operators/model/support/suggestion.hpp>

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <charconv>
#include <cmath>

namespace brepbench::cli {
namespace {

void store_word(const std::string& /*name*/, const std::string& word, std::string& target) {
  target = word;
}

void store_word(const std::string& name, const std::string& word, bool& target) {
  if (word != "true") throw InputError(name, "takes no value");
  target = true;
}

template <class Number>
  requires std::is_arithmetic_v<Number>
void store_word(const std::string& name, const std::string& word, Number& target) {
  const char* const last = word.data() + word.size();
  const auto [end, error] = std::from_chars(word.data(), last, target);
  if (error == std::errc::result_out_of_range) {
    throw InputError(name, in_quotes(word) + " is out of range");
  }
  if (error != std::errc{} || end != last || word.starts_with('-') || !std::isfinite(target)) {
    const std::string kind = std::is_integral_v<Number> ? "a whole number" : "a number";
    throw InputError(name, "expected " + kind + " from 0 up, found " + in_quotes(word));
  }
}

template <class T>
void store_word(const std::string& name, const std::string& word, std::optional<T>& target) {
  store_word(name, word, target.emplace());
}

template <class T>
void store_words(const std::string& name, const std::vector<std::string>& words, T& target) {
  if constexpr (std::is_same_v<T, std::vector<std::string>>) {
    target = words;
  } else {
    store_word(name, words.back(), target);
  }
}

/// Empty where there is nothing worth showing.
template <class T>
std::string default_text(const T* value) {
  std::ostringstream text;
  if constexpr (std::is_same_v<T, std::string> || std::is_arithmetic_v<T>) {
    if (*value != T{} && !std::is_same_v<T, bool>) text << *value;
  }
  return text.str();
}

std::string option_name(const Option& option) {
  return option.usage.substr(0, option.usage.find(' '));
}

bool is_positional(const Option& option) { return !option.usage.starts_with('-'); }
bool is_list(const Option& option) {
  return std::holds_alternative<std::vector<std::string>*>(option.target);
}

void bind_option(CLI::App& app, const Option& option) {
  const std::string name = option_name(option);
  const CLI::callback_t store = [name, &option](const CLI::results_t& words) {
    std::visit([&](auto* target) { store_words(name, words, *target); }, option.target);
    return true;
  };
  const auto preset = std::visit([](auto* value) { return default_text(value); }, option.target);
  CLI::Option* bound = app.add_option(
      name, store, preset.empty() ? option.help : option.help + " (default: " + preset + ')');
  bound->required(option.is_required);
  bound->option_text(option.usage.substr(std::min(name.size() + 1, option.usage.size())) +
                     (is_list(option) ? "..." : " "));
  if (std::holds_alternative<bool*>(option.target)) {
    bound->expected(0)->take_last();
  } else if (is_list(option) && is_positional(option)) {
    bound->expected(1, -1)->allow_extra_args();
  } else if (is_list(option)) {
    bound->take_all();
  }
}

std::string examples_text(const std::string& program, const Command& command) {
  std::string text = "Examples:";
  for (const std::string& example : command.examples) {
    text.append("\n  ").append(program).append(" ").append(example);
  }
  return text;
}

std::string complaint_about(const std::string& word, const Options& options) {
  if (!word.starts_with('-')) return "unexpected argument " + in_quotes(word);
  std::vector<std::string> names{"--help"};
  for (const Option& option : options.all()) {
    if (!is_positional(option)) names.push_back(option_name(option));
  }
  const std::vector<std::string_view> choices(names.begin(), names.end());
  return unknown_name("option", word.substr(0, word.find('=')), choices);
}

void parse_words(CLI::App& app, std::span<const std::string> words) {
  app.parse(std::vector<std::string>(words.rbegin(), words.rend()));
}

void parse_with_command(CLI::App& app, const Option& other, std::span<const std::string> words) {
  const auto dashes = std::find(words.begin(), words.end(), "--");
  if (dashes == words.end()) return parse_words(app, words);
  try {
    parse_words(app, {words.begin(), dashes});
  } catch (const CLI::RequiredError&) {
    // In `replay -- -name.ops` the dashes only end the options.
    if (words.end() - dashes != 2) throw;
    return parse_words(app, words);
  }
  if (dashes + 1 == words.end()) throw InputError("--", "a command must follow it");
  std::get<std::vector<std::string>*>(other.target)->assign(dashes + 1, words.end());
}

}  // namespace

bool parse_arguments(const std::string& program, const Command& command,
                     std::span<const std::string> words) {
  Options options;
  command.action->declare(options);
  CLI::App app{command.summary, program + ' ' + command.name};
  const std::optional<Option>& other = options.command();
  app.footer((other ? other->usage + "\n  " + other->help + "\n\n" : "") +
             examples_text(program, command));
  for (const Option& option : options.all()) bind_option(app, option);
  try {
    other ? parse_with_command(app, *other, words) : parse_words(app, words);
    return true;
  } catch (const CLI::CallForHelp&) {
    std::fputs(app.help().c_str(), stdout);
    return false;
  } catch (const CLI::ParseError& error) {
    // A mistyped option explains a missing one, so it goes first.
    std::vector<std::string> extras = app.remaining();
    std::erase(extras, "--");
    const std::string cause = extras.empty() ? error.what() : complaint_about(extras[0], options);
    throw InputError(command.name, cause + "\nSee '" + app.get_name() + " --help'.");
  }
}

}  // namespace brepbench::cli
