// Sentences without markup. Only a renderer turns them into a format, so all of them get escaped.
#pragma once

#include <brepbench/operators/model/support/printable.hpp>

#include <cstdint>
#include <initializer_list>
#include <string>
#include <string_view>
#include <vector>

namespace brepbench::reports {

enum class Style : std::uint8_t { plain, strong, name };

struct Span {
  std::string text;
  Style style = Style::plain;
};

/// Valid UTF-8 on one line, whatever it was made from: see printable().
class Text {
 public:
  Text() = default;
  Text(std::string_view text, Style style = Style::plain);
  Text(const char* text) : Text(std::string_view(text)) {}
  Text(const std::string& text) : Text(std::string_view(text)) {}

  Text& operator+=(const Text& more);

  [[nodiscard]] const std::vector<Span>& spans() const { return spans_; }
  [[nodiscard]] bool empty() const { return spans_.empty(); }
  [[nodiscard]] std::string plain() const;

 private:
  std::vector<Span> spans_;
};

Text operator+(Text left, const Text& right);

/// The name of a structure, model or metric.
inline Text named(std::string_view text) { return {text, Style::name}; }
inline Text strong(std::string_view text) { return {text, Style::strong}; }

/// Puts the arguments, in order, where the pattern has "{}". There is one for each.
Text fill(std::string_view pattern, std::initializer_list<Text> arguments);
/// "a", "a and b", "a, b and c".
Text listed(const std::vector<Text>& items);

using Character = brepbench::Character;
using brepbench::characters;
using brepbench::printable;

/// The number of characters.
std::size_t width(std::string_view text);

}  // namespace brepbench::reports
