// Words and numbers from the text formats.
#pragma once

#include <brepbench/operators/model/input_error.hpp>

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace brepbench::models {

/// Whether a line end closes a record, or is only white space.
enum class Layout : std::uint8_t { record_per_line, free };

/// A cursor in decoded text. Lines end in LF, CRLF or CR, and go on after a closing backslash;
/// `#` starts a comment. Whatever fails throws InputError with the cursor's line.
class Scanner {
 public:
  Scanner(std::string_view text, std::string_view name) : text_(text), name_(name) {}

  void set_layout(Layout layout) { layout_ = layout; }

  /// Moves to the next word, on whichever line. False if there is none.
  bool next_record();
  /// Moves to the next word of this record. False if there is none.
  bool has_word();
  /// Whether words are left that belong to the record just read; never in the free layout.
  bool has_surplus() { return layout_ == Layout::record_per_line && has_word(); }

  /// The next word of this record, or nothing.
  std::string_view word();
  /// The same without moving on.
  std::string_view peek();
  /// Moves to the line's end, and returns what lay before it.
  std::string_view rest_of_line();
  /// The same, and then moves past the line end.
  std::string_view take_line();
  /// Moves back to a part of the text.
  void return_to(std::string_view part) { at_ = part.data() - text_.data(); }

  /// A finite number.
  double coordinate();
  /// Any number, even NaN, whose value does not matter.
  void skip_number();
  /// `what` is such as "a vertex index".
  std::int64_t integer(std::string_view what);
  /// An integer that is not negative.
  std::uint64_t count(std::string_view what);

  /// All that follows the cursor.
  [[nodiscard]] std::string_view rest() const { return text_.substr(at_); }
  [[nodiscard]] std::size_t offset() const { return at_; }
  [[nodiscard]] std::size_t bytes_left() const { return text_.size() - at_; }

  [[noreturn]] void fail(const std::string& cause) const;
  /// "expected <what>, found <found>", where nothing found is the end of the line or file.
  [[noreturn]] void fail_expecting(std::string_view what, std::string_view found) const;

 private:
  void skip_blanks();
  /// Where the next line starts if the backslash at the cursor closes this one; otherwise 0.
  [[nodiscard]] std::size_t continuation() const;

  std::string_view text_;
  std::string_view name_;
  std::size_t at_ = 0;
  Layout layout_ = Layout::record_per_line;
};

/// The value of a whole word, which may have a plus sign, and an exponent as Fortran writes it.
std::optional<double> parse_number(std::string_view word);
/// Also takes whole numbers written as "3.0" or "1e3".
std::optional<std::int64_t> parse_integer(std::string_view word);

/// Calls `read` with a copy of the scanner, expecting a record per line. OFF and PLY also allow
/// any other layout, so that is tried next; but the first try's error names the better line.
template <class Read>
auto read_in_either_layout(const Scanner& start, Read read) {
  try {
    return read(Scanner{start});
  } catch (const InputError& line_error) {
    Scanner unlined = start;
    unlined.set_layout(Layout::free);
    try {
      return read(unlined);
    } catch (const InputError&) {
      throw line_error;
    }
  }
}

}  // namespace brepbench::models
