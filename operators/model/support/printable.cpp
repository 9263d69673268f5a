#include <brepbench/operators/model/support/printable.hpp>

#include <array>
#include <bit>

namespace brepbench {
namespace {

Character first_character(std::string_view text) {
  const auto lead = static_cast<unsigned char>(text.front());
  const Character single{lead < 0x80 ? lead : char32_t{0}, text.substr(0, 1)};
  const auto length = static_cast<std::size_t>(std::countl_one(lead));
  if (length < 2 || length > 4 || length > text.size()) return single;

  char32_t code = lead & (0x7FU >> length);
  for (const char byte : text.substr(1, length - 1)) {
    const auto bits = static_cast<unsigned char>(byte);
    if (std::countl_one(bits) != 1) return single;
    code = code << 6U | (bits & 0x3FU);
  }
  constexpr std::array<char32_t, 5> least_of_length{0, 0, 0x80, 0x800, 0x10000};
  const bool surrogate = code >= 0xD800 && code <= 0xDFFF;
  if (code < least_of_length.at(length) || code > 0x10FFFF || surrogate) return single;
  return {code, text.substr(0, length)};
}

bool is_printable(char32_t code) {
  const bool control = code < 0x20 || (code >= 0x7F && code < 0xA0);
  const bool layout = (code >= 0x2028 && code <= 0x202E) || (code >= 0x2066 && code <= 0x2069);
  const bool barred_from_xml = code == 0xFFFE || code == 0xFFFF;
  return !control && !layout && !barred_from_xml;
}

}  // namespace

std::string printable(std::string_view text) {
  constexpr std::string_view digits = "0123456789abcdef";
  std::string shown;
  for (const Character& character : characters(text)) {
    if (is_printable(character.code)) {
      shown += character.bytes;
      continue;
    }
    for (const char byte : character.bytes) {
      const auto bits = static_cast<unsigned char>(byte);
      shown += {'\\', 'x', digits[bits >> 4U], digits[bits & 0xFU]};
    }
  }
  return shown;
}

std::vector<Character> characters(std::string_view text) {
  std::vector<Character> all;
  while (!text.empty()) {
    all.push_back(first_character(text));
    text.remove_prefix(all.back().bytes.size());
  }
  return all;
}

std::string printable_lines(std::string_view text) {
  std::string shown;
  for (std::size_t end = text.find('\n'); end != std::string_view::npos; end = text.find('\n')) {
    shown += printable(text.substr(0, end)) + '\n';
    text.remove_prefix(end + 1);
  }
  return shown + printable(text);
}

}  // namespace brepbench
