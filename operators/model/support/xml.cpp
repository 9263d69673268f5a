#include <brepbench/operators/model/support/xml.hpp>

#include <array>

namespace brepbench {

std::string escape_xml(std::string_view text) {
  constexpr std::string_view special = "&<>\"'";
  constexpr std::array entities{"&amp;", "&lt;", "&gt;", "&quot;", "&#39;"};
  std::string escaped;
  for (const char letter : text) {
    const std::size_t which = special.find(letter);
    escaped += which == std::string_view::npos ? std::string{letter} : entities.at(which);
  }
  return escaped;
}

}  // namespace brepbench
