#include <brepbench/operators/checking/script/values.hpp>
#include <brepbench/operators/model/support/suggestion.hpp>

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

namespace brepbench {

std::vector<std::string_view> split_words(std::string_view text) {
  std::vector<std::string_view> words;
  std::string closers;
  std::size_t first = 0;
  for (std::size_t at = 0; at <= text.size(); ++at) {
    const char c = at < text.size() ? text[at] : ' ';
    if (c == '[' || c == '{') {
      closers += c == '[' ? ']' : '}';
    } else if (c == ']' || c == '}') {
      if (!closers.ends_with(c)) throw SyntaxError("unmatched " + in_quotes({&c, 1}));
      closers.pop_back();
    } else if (closers.empty() && (c == ' ' || c == '\t' || c == ',')) {
      if (at > first) words.push_back(text.substr(first, at - first));
      first = at + 1;
    }
  }
  if (!closers.empty()) throw SyntaxError("missing " + in_quotes({&closers.back(), 1}));
  return words;
}

namespace script_values {
namespace {

[[noreturn]] void reject_value(std::string_view expected, std::string_view text) {
  throw SyntaxError("expected " + std::string{expected} + ", found " + in_quotes(text));
}

template <class Number>
void read_number(std::string_view text, Number& value, std::string_view expected) {
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
  if (error != std::errc{} || end != text.data() + text.size()) reject_value(expected, text);
}

/// The number in a name such as "b12", if it is of this kind.
std::optional<std::uint32_t> number_in(std::string_view name, Kind kind) {
  if (!name.starts_with(letter(kind))) return {};
  std::uint32_t number = 0;
  const auto [end, error] = std::from_chars(name.data() + 1, name.data() + name.size(), number);
  if (error != std::errc{} || end != name.data() + name.size()) return {};
  return number;
}

/// A place has room for no number beyond any model's.
std::optional<std::uint32_t> place_number_in(std::string_view name, Kind kind) {
  const auto number = number_in(name, kind);
  if (number > max_elements) throw SyntaxError("no model has an element " + in_quotes(name));
  return number;
}

/// Reads either value of a two-valued type by the way that it is written.
template <class T>
void read_either(std::string_view text, T& value) {
  const std::array words{write(static_cast<T>(0)), write(static_cast<T>(1))};
  if (text != words[0] && text != words[1]) reject_value(words[0] + " or " + words[1], text);
  value = static_cast<T>(text == words[1]);
}

/// "b3.front" gives "b3" and "front"; the second is empty without a dot.
std::pair<std::string_view, std::string_view> split_at_dot(std::string_view text) {
  const std::size_t dot = text.find('.');
  if (dot == std::string_view::npos) return {text, {}};
  return {text.substr(0, dot), text.substr(dot + 1)};
}

template <class T>
T qualifier_as(std::string_view text) {
  T value{};
  read(text, value);
  return value;
}

}  // namespace

void read_into(std::string_view text, const std::vector<Field>& fields) {
  std::vector<std::string_view> names(fields.size());
  std::transform(fields.begin(), fields.end(), names.begin(), [](auto& f) { return f.name; });
  std::vector<bool> is_given(fields.size());
  for (const std::string_view word : split_words(text)) {
    const std::size_t equals = word.find('=');
    if (equals == std::string_view::npos) reject_value("name=value", word);
    const std::string_view name = word.substr(0, equals);
    const std::size_t at = std::find(names.begin(), names.end(), name) - names.begin();
    if (at == names.size()) throw SyntaxError(unknown_name("argument", name, names));
    if (is_given[at]) throw SyntaxError(in_quotes(name) + " is given twice");
    is_given[at] = true;
    try {
      fields[at].read(word.substr(equals + 1), fields[at].value);
    } catch (const SyntaxError& error) {
      throw SyntaxError(std::string{name} + ": " + error.what());
    }
  }
}

std::string write_changed(const std::vector<Field>& fields, const std::vector<Field>& defaults) {
  std::string text;
  for (std::size_t at = 0; at < fields.size(); ++at) {
    const std::string value = fields[at].write(fields[at].value);
    if (value == defaults[at].write(defaults[at].value)) continue;
    text.append(text.empty() ? "" : " ").append(fields[at].name).append("=").append(value);
  }
  return text;
}

std::string_view inside(std::string_view text, std::string_view brackets) {
  if (!text.starts_with(brackets[0]) || !text.ends_with(brackets[1])) {
    reject_value(std::string{brackets}.insert(1, "..."), text);
  }
  return text.substr(1, text.size() - 2);
}

std::uint32_t read_index(std::string_view text, Kind kind) {
  if (text == "none") return Vertex::none_index;
  if (const auto number = number_in(text, kind)) return *number;
  const std::string article = kind == Kind::edge ? "an " : "a ";
  reject_value(article + std::string{to_string(kind)} + " such as " + letter(kind) + '3', text);
}

void read(std::string_view text, bool& value) { read_either(text, value); }
void read(std::string_view text, Side& value) { read_either(text, value); }
void read(std::string_view text, End& value) { read_either(text, value); }
void read(std::string_view text, Sense& value) { read_either(text, value); }
void read(std::string_view text, std::string& value) { value = text; }
void read(std::string_view text, int& value) { read_number(text, value, "a whole number"); }

void read(std::string_view text, std::uint32_t& value) {
  read_number(text, value, "a whole number from 0 up");
}

void read(std::string_view text, double& value) {
  read_number(text, value, "a number");
  if (!std::isfinite(value)) reject_value("a finite number", text);
}

void read(std::string_view text, Fan& value) {
  if (text == "none") {
    value = {};
  } else if (const auto blade = place_number_in(text, Kind::blade)) {
    value = Blade{*blade};
  } else if (const auto ring = place_number_in(text, Kind::loop)) {
    value = Fan{Loop{*ring}};
  } else {
    reject_value("a blade or a ring, such as b3 or l2", text);
  }
}

void read(std::string_view text, Nook& value) {
  const auto [name, qualifier] = split_at_dot(text);
  const std::string_view owner = qualifier.empty() ? std::string_view{} : name;
  if (text == "none") {
    value = {};
  } else if (const auto blade = place_number_in(owner, Kind::blade)) {
    value = {Blade{*blade}, qualifier_as<Side>(qualifier)};
  } else if (const auto wire = place_number_in(owner, Kind::edge)) {
    value = {Edge{*wire}, qualifier_as<End>(qualifier)};
  } else if (const auto ring = place_number_in(owner, Kind::loop)) {
    value = {Loop{*ring}, qualifier_as<Side>(qualifier)};
  } else if (const auto lone = place_number_in(text, Kind::vertex)) {
    value = Nook{Vertex{*lone}};
  } else {
    reject_value("a place at a vertex, such as b3.front, e1.0, l2.back or v4", text);
  }
}

void read(std::string_view text, Part& value) {
  const auto [name, qualifier] = split_at_dot(text);
  if (text == "none") {
    value = {};
  } else if (const auto face = place_number_in(name, Kind::face); face && !qualifier.empty()) {
    value = {Face{*face}, qualifier_as<Side>(qualifier)};
  } else if (const auto wire = place_number_in(text, Kind::edge)) {
    value = Part{Edge{*wire}};
  } else if (const auto lone = place_number_in(text, Kind::vertex)) {
    value = Part{Vertex{*lone}};
  } else {
    reject_value("a side, wire or lone vertex, such as f0.back, e1 or v4", text);
  }
}

std::string write(bool value) { return value ? "true" : "false"; }
std::string write(int value) { return std::to_string(value); }
std::string write(std::uint32_t value) { return std::to_string(value); }
std::string write(const std::string& value) { return value; }

std::string write(double value) {
  std::array<char, 32> digits{};
  return {digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), value).ptr};
}

}  // namespace script_values
}  // namespace brepbench
