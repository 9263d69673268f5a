#include <brepbench/models/formats/scanner.hpp>

#include <brepbench/operators/model/support/suggestion.hpp>

#include <fast_float/fast_float.h>
#include <fmt/core.h>

#include <charconv>
#include <cmath>

namespace brepbench::models {
namespace {

constexpr bool is_blank(char c) { return c == ' ' || c == '\t' || c == '\v' || c == '\f'; }
constexpr bool is_line_end(char c) { return c == '\n' || c == '\r'; }

/// Two conversions to CRLF leave CR CR LF, which is still one line end.
std::size_t line_end_length(std::string_view text) {
  if (text.starts_with("\r\r\n")) return 3;
  if (text.starts_with("\r\n")) return 2;
  return !text.empty() && is_line_end(text[0]) ? 1 : 0;
}

std::string_view without_plus(std::string_view word) {
  return word.size() > 1 && word[0] == '+' && word[1] != '-' ? word.substr(1) : word;
}

/// As Microsoft's C library prints NaN: "-nan(ind)", or "1.#QNAN", which reads as "1." and a
/// comment.
bool is_microsoft_special(std::string_view after_word) {
  return after_word.starts_with("#QNAN") || after_word.starts_with("#SNAN") ||
         after_word.starts_with("#IND") || after_word.starts_with("#INF");
}

std::optional<double> parse_c_number(std::string_view word) {
  const char* const start = word.data();
  const char* const end = start + word.size();
  double value = 0;
  const auto result = fast_float::from_chars(start, end, value);
  // Out of range is no failure here: the value is then zero or infinite.
  if (result.ec == std::errc::invalid_argument || result.ptr != end) return std::nullopt;
  return value;
}

/// Fortran writes 1.5D+02, and leaves the letter out of an exponent of three digits: 1.5-102.
std::optional<double> parse_fortran_number(std::string_view word) {
  std::string plain{word};
  if (const std::size_t letter = word.find_first_of("DdQq"); letter != std::string_view::npos) {
    plain[letter] = 'e';
  } else if (word.size() > 5 && word.find_last_of("+-") == word.size() - 4 &&
             word.find('.') != std::string_view::npos) {
    plain.insert(word.size() - 4, "e");
  }
  return parse_c_number(plain);
}

}  // namespace

std::optional<double> parse_number(std::string_view word) {
  word = without_plus(word);
  if (const std::optional<double> value = parse_c_number(word)) return value;
  return parse_fortran_number(word);
}

std::optional<std::int64_t> parse_integer(std::string_view word) {
  const std::string_view digits = without_plus(word);
  const char* const start = digits.data();
  const char* const end = start + digits.size();
  std::int64_t value = 0;
  const auto result = std::from_chars(start, end, value);
  if (result.ec == std::errc{} && result.ptr == end) return value;

  const std::optional<double> number = parse_number(word);
  if (!number || *number != std::trunc(*number) || std::abs(*number) > 0x1p53) return std::nullopt;
  return static_cast<std::int64_t>(*number);
}

std::size_t Scanner::continuation() const {
  std::size_t after = at_ + 1;
  while (after < text_.size() && is_blank(text_[after])) ++after;
  const std::size_t length = line_end_length(text_.substr(after));
  return length == 0 ? 0 : after + length;
}

void Scanner::skip_blanks() {
  while (at_ < text_.size()) {
    const char c = text_[at_];
    if (is_blank(c)) {
      ++at_;
    } else if (c == '#') {
      rest_of_line();
    } else if (const std::size_t next = c == '\\' ? continuation() : 0; next != 0) {
      at_ = next;
    } else {
      return;
    }
  }
}

bool Scanner::next_record() {
  for (skip_blanks(); at_ < text_.size() && is_line_end(text_[at_]); skip_blanks()) ++at_;
  return at_ < text_.size();
}

bool Scanner::has_word() {
  if (layout_ == Layout::free) return next_record();
  skip_blanks();
  return at_ < text_.size() && !is_line_end(text_[at_]);
}

std::string_view Scanner::word() {
  if (!has_word()) return {};
  const std::size_t start = at_;
  for (; at_ < text_.size(); ++at_) {
    const char c = text_[at_];
    if (c > '#' && c != '\\') continue;
    if (is_blank(c) || is_line_end(c)) break;
    if (c == '#' && !is_microsoft_special(text_.substr(at_))) break;
    if (c == '\\' && continuation() != 0) break;
  }
  return text_.substr(start, at_ - start);
}

std::string_view Scanner::peek() {
  const std::string_view found = word();
  at_ -= found.size();
  return found;
}

std::string_view Scanner::rest_of_line() {
  const std::size_t start = at_;
  while (at_ < text_.size() && !is_line_end(text_[at_])) ++at_;
  return text_.substr(start, at_ - start);
}

std::string_view Scanner::take_line() {
  const std::string_view line = rest_of_line();
  at_ += line_end_length(rest());
  return line;
}

double Scanner::coordinate() {
  const std::string_view found = word();
  const std::optional<double> value = parse_number(found);
  if (value && std::isfinite(*value)) return *value;
  if (value) fail(fmt::format("the coordinate {} is not a finite number", in_quotes(found)));
  const bool has_comma = found.find(',') != std::string_view::npos;
  fail_expecting(has_comma ? "a coordinate with a decimal point and no comma" : "a coordinate",
                 found);
}

void Scanner::skip_number() {
  const std::string_view found = word();
  if (!parse_number(found) && found.find('#') == std::string_view::npos) {
    fail_expecting("a number", found);
  }
}

std::int64_t Scanner::integer(std::string_view what) {
  const std::string_view found = word();
  const std::optional<std::int64_t> value = parse_integer(found);
  if (!value) fail_expecting(what, found);
  return *value;
}

std::uint64_t Scanner::count(std::string_view what) {
  const std::int64_t value = integer(what);
  if (value < 0) fail_expecting(what, std::to_string(value));
  return value;
}

// Lines are counted only here, which keeps the count out of the loops above.
void Scanner::fail(const std::string& cause) const {
  std::size_t line = 1;
  for (std::size_t at = 0; at < at_;) {
    const std::size_t length = is_line_end(text_[at]) ? line_end_length(text_.substr(at)) : 0;
    at += length == 0 ? 1 : length;
    if (length != 0 && at < text_.size()) ++line;
  }
  throw InputError(fmt::format("{}:{}", name_, line), cause);
}

void Scanner::fail_expecting(std::string_view what, std::string_view found) const {
  if (!found.empty()) fail(fmt::format("expected {}, found {}", what, in_quotes(found)));
  fail(fmt::format("expected {}, but the {} ends", what, bytes_left() == 0 ? "file" : "line"));
}

}  // namespace brepbench::models
