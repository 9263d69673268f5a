// A user's text, made safe to show.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace brepbench {

/// Spells out as \xNN the bytes of whatever is not UTF-8, breaks a line, drives a terminal or
/// reverses the writing direction.
std::string printable(std::string_view text);

struct Character {
  char32_t code = 0;
  std::string_view bytes;
};

/// The characters of a text. A byte that is not UTF-8 stands alone, with code 0.
std::vector<Character> characters(std::string_view text);

/// As printable(), but line breaks stay.
std::string printable_lines(std::string_view text);

}  // namespace brepbench
