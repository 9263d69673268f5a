#include <brepbench/reports/document/text.hpp>

#include <stdexcept>

namespace brepbench::reports {

Text::Text(std::string_view text, Style style) {
  if (!text.empty()) spans_.push_back({printable(text), style});
}

Text& Text::operator+=(const Text& more) {
  spans_.insert(spans_.end(), more.spans_.begin(), more.spans_.end());
  return *this;
}

std::string Text::plain() const {
  std::string joined;
  for (const Span& span : spans_) joined += span.text;
  return joined;
}

Text operator+(Text left, const Text& right) {
  left += right;
  return left;
}

Text fill(std::string_view pattern, std::initializer_list<Text> arguments) {
  Text filled;
  for (const Text& argument : arguments) {
    const std::size_t gap = pattern.find("{}");
    if (gap == std::string_view::npos) throw std::logic_error("more arguments than gaps");
    filled += Text(pattern.substr(0, gap)) + argument;
    pattern.remove_prefix(gap + 2);
  }
  if (pattern.find("{}") != std::string_view::npos) throw std::logic_error("an unfilled gap");
  return filled + pattern;
}

Text listed(const std::vector<Text>& items) {
  Text list;
  for (std::size_t i = 0; i < items.size(); ++i) {
    if (i > 0) list += i + 1 == items.size() ? " and " : ", ";
    list += items[i];
  }
  return list;
}

std::size_t width(std::string_view text) { return characters(text).size(); }

}  // namespace brepbench::reports
