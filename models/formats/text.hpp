// Text as people save it.
#pragma once

#include <algorithm>
#include <initializer_list>
#include <string>
#include <string_view>

namespace brepbench::models {

inline constexpr std::string_view utf8_mark = "\xEF\xBB\xBF";

/// A file's characters, with ASCII as single bytes. UTF-16 and UTF-32 become UTF-8; other
/// encodings stay as they are, since only names and comments can tell them apart. Byte-order marks
/// and a closing Ctrl-Z go, and no-break spaces become spaces. It may point into the bytes.
class Text {
 public:
  explicit Text(std::string_view bytes);
  Text(const Text&) = delete;
  Text& operator=(const Text&) = delete;

  [[nodiscard]] std::string_view view() const { return view_; }
  /// Whether the bytes were UTF-16 or UTF-32.
  [[nodiscard]] bool was_wide() const { return was_wide_; }

 private:
  bool was_wide_ = false;
  std::string converted_;
  std::string_view view_;
};

/// Whether the first few hundred characters are free of control codes, as binary data is not.
bool starts_as_text(std::string_view bytes);

/// Compares without regard to case; `lower` is in lower case.
constexpr bool is_keyword(std::string_view word, std::string_view lower) {
  if (word.size() != lower.size()) return false;
  for (std::size_t i = 0; i < word.size(); ++i) {
    const bool is_upper = word[i] >= 'A' && word[i] <= 'Z';
    if ((is_upper ? word[i] - 'A' + 'a' : word[i]) != lower[i]) return false;
  }
  return true;
}

constexpr bool is_one_of(std::string_view word, std::initializer_list<std::string_view> keywords) {
  return std::ranges::any_of(keywords, [&](auto keyword) { return is_keyword(word, keyword); });
}

constexpr bool ends_with_keyword(std::string_view text, std::string_view lower) {
  return text.size() >= lower.size() && is_keyword(text.substr(text.size() - lower.size()), lower);
}

constexpr bool starts_with_keyword(std::string_view text, std::string_view lower) {
  return is_keyword(text.substr(0, lower.size()), lower);
}

}  // namespace brepbench::models
